import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-SYDA3NCS.js";import"./chunk-W3H7JHIB.js";import"./chunk-2SJJLBWI.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as parseSkill};
