import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b,d as c,e as d}from"./chunk-VNDK455E.js";import"./chunk-VNY4PTHZ.js";import"./chunk-YVSI7QQ2.js";import"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";
import"./chunk-NDMAH7JZ.js";import"./chunk-KQKT5PIP.js";import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";
import"./chunk-BO53PYIJ.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{c as keepReadme,d as metricsReply,a as readReports,b as renderReadme};
