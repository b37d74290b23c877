import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-W7ZNK46O.js";import"./chunk-S2WFVAD5.js";import"./chunk-3AQUCSTB.js";import"./chunk-BO53PYIJ.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as createInstance};
