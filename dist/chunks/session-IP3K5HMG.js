import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,b,c,d}from"./chunk-K4FANAIB.js";import"./chunk-MQ3D6QZA.js";import"./chunk-FGNJVUBS.js";import"./chunk-L474Y5J2.js";import"./chunk-2GG3HWKW.js";import"./chunk-OHMO6AVG.js";
import"./chunk-QONQ3BJH.js";import"./chunk-X6O6GBKC.js";import"./chunk-LSAYKCD2.js";import"./chunk-5VKOYMQP.js";import"./chunk-OZDNVST5.js";import"./chunk-ZAWX4O5B.js";
import"./chunk-Y4HBK4G2.js";import"./chunk-2PXXW62P.js";import"./chunk-GJOFZSVD.js";import"./chunk-GRYGRYT5.js";import"./chunk-NNJQ3RFD.js";import"./chunk-ME25FYHJ.js";
import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";
import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-YVSI7QQ2.js";import"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";import"./chunk-NDMAH7JZ.js";
import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";import"./chunk-WDSVTLID.js";
import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";
import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{d as decideLocally,a as localStore,b as machinesLocation,c as reviewLocally};
