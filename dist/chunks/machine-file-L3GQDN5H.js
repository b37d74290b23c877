import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-YHLA5YP5.js";import"./chunk-YNJJ6NQL.js";import"./chunk-DIUN4TVU.js";import"./chunk-2SJJLBWI.js";import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";
import"./chunk-IBX5IYQA.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as readMachineFile};
