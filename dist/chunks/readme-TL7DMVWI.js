import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b,d as c,e as d}from"./chunk-FUGGNQJL.js";import"./chunk-FYJ34X3H.js";import"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";import"./chunk-H4RAMRIF.js";
import"./chunk-QHYL5BLW.js";import"./chunk-KQKT5PIP.js";import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";import"./chunk-WDSVTLID.js";
import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";
import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{c as keepReadme,d as metricsReply,a as readReports,b as renderReadme};
