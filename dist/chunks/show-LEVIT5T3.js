import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b}from"./chunk-2FCZ47TZ.js";import"./chunk-SSUFZDVY.js";import"./chunk-RVJ7JPRI.js";import"./chunk-3H3J2HA6.js";import"./chunk-GJOFZSVD.js";import"./chunk-Q67F3HBE.js";
import"./chunk-ORXBU33B.js";import"./chunk-NDMAH7JZ.js";import"./chunk-HCRSU2AD.js";import"./chunk-GRCLCOBM.js";import"./chunk-BO53PYIJ.js";import"./chunk-XBPEYPZZ.js";
import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as GATE_COLORS,b as show};
