import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{r as a,s as b}from"./chunk-YPK6Y7GQ.js";import"./chunk-OLFEBJFT.js";import"./chunk-S2WFVAD5.js";import"./chunk-IQFUZ7HM.js";import"./chunk-VDOPHGP2.js";import"./chunk-62SFCUVW.js";
import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";import"./chunk-2BSP2A4S.js";import"./chunk-W3TEBJ6Y.js";
import"./chunk-EMLUD37R.js";import"./chunk-3QBFYUC4.js";import"./chunk-HCRSU2AD.js";import"./chunk-GRCLCOBM.js";import"./chunk-BO53PYIJ.js";import"./chunk-FRCPEAET.js";
import"./chunk-XBPEYPZZ.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";
import"./chunk-NFCA2BTH.js";export{b as runToRest,a as tick};
