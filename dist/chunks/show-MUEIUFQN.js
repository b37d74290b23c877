import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b}from"./chunk-TTEABJLG.js";import"./chunk-2GG3HWKW.js";import"./chunk-QONQ3BJH.js";import"./chunk-LSAYKCD2.js";import"./chunk-GJOFZSVD.js";import"./chunk-Q67F3HBE.js";
import"./chunk-EILL5FUM.js";import"./chunk-NDMAH7JZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";import"./chunk-LP5ISJII.js";
import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as GATE_COLORS,b as show};
