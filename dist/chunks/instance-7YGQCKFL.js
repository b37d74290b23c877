import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-RADR6CHT.js";import"./chunk-HODFFJ7H.js";import"./chunk-3AQUCSTB.js";import"./chunk-BO53PYIJ.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as createInstance};
