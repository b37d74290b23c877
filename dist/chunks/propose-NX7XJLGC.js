import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,b}from"./chunk-COEUNL7S.js";import"./chunk-X6DKKZ7M.js";import"./chunk-L474Y5J2.js";import"./chunk-SSUFZDVY.js";import"./chunk-DUARVEAD.js";import"./chunk-RVJ7JPRI.js";
import"./chunk-4FSZEZP4.js";import"./chunk-3H3J2HA6.js";import"./chunk-ZAWX4O5B.js";import"./chunk-CWYIL3JV.js";import"./chunk-WXJWV3M2.js";import"./chunk-IQFUZ7HM.js";
import"./chunk-62SFCUVW.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";import"./chunk-2SJJLBWI.js";import"./chunk-GGLFFUDP.js";
import"./chunk-4ULGNH34.js";import"./chunk-ORXBU33B.js";import"./chunk-NDMAH7JZ.js";import"./chunk-EMLUD37R.js";import"./chunk-3QBFYUC4.js";import"./chunk-HCRSU2AD.js";
import"./chunk-GRCLCOBM.js";import"./chunk-BO53PYIJ.js";import"./chunk-FRCPEAET.js";import"./chunk-XBPEYPZZ.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-GYDXMTXK.js";import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as propose,b as pullsAt};
