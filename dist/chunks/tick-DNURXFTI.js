import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{r as a,s as b}from"./chunk-WKQ5DUOX.js";import"./chunk-2HGIMWZ4.js";import"./chunk-HODFFJ7H.js";import"./chunk-GRYGRYT5.js";import"./chunk-ME25FYHJ.js";import"./chunk-HUMMZBML.js";
import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";import"./chunk-XHOOJVGZ.js";
import"./chunk-KQKT5PIP.js";import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";
import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{b as runToRest,a as tick};
