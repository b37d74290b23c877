import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b,d as c,e as d}from"./chunk-C4N7WXZU.js";import"./chunk-GV37ZDUI.js";import"./chunk-GGLFFUDP.js";import"./chunk-4ULGNH34.js";import"./chunk-ORXBU33B.js";
import"./chunk-NDMAH7JZ.js";import"./chunk-W3TEBJ6Y.js";import"./chunk-EMLUD37R.js";import"./chunk-3QBFYUC4.js";import"./chunk-HCRSU2AD.js";import"./chunk-GRCLCOBM.js";
import"./chunk-BO53PYIJ.js";import"./chunk-FRCPEAET.js";import"./chunk-XBPEYPZZ.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{c as keepReadme,d as metricsReply,a as readReports,b as renderReadme};
