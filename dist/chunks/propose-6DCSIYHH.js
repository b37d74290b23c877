import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,b}from"./chunk-PKTTEAJR.js";import"./chunk-VDHSV4KQ.js";import"./chunk-L474Y5J2.js";import"./chunk-LULQFHAO.js";import"./chunk-M6NLOPEP.js";import"./chunk-D5TK2TBR.js";
import"./chunk-MO2S5FKE.js";import"./chunk-TIC3HRK2.js";import"./chunk-RZXJ3KQP.js";import"./chunk-NNXBDKQN.js";import"./chunk-AXCENPRN.js";import"./chunk-XOMVSGF4.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-DIUN4TVU.js";import"./chunk-2SJJLBWI.js";import"./chunk-4TC3X3Y2.js";
import"./chunk-7WBYEXLP.js";import"./chunk-YN6NZ5DT.js";import"./chunk-QHYL5BLW.js";import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";
import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import"./chunk-JLNTEPFV.js";import"./chunk-4S6L5ETK.js";
import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as propose,b as pullsAt};
