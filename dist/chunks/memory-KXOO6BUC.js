import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-XNFMHFCW.js";import"./chunk-6LH2CFSQ.js";import"./chunk-GYDXMTXK.js";import"./chunk-NFCA2BTH.js";export{a as createMemoryStore};
