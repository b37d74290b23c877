import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,b,c,d}from"./chunk-QFGMMVTW.js";import"./chunk-MQ3D6QZA.js";import"./chunk-F7ARPW4P.js";import"./chunk-L474Y5J2.js";import"./chunk-WZIHEOGK.js";import"./chunk-P6EUJXSJ.js";
import"./chunk-KOH4CQZ7.js";import"./chunk-PYZCIWIR.js";import"./chunk-QDEAMIVC.js";import"./chunk-5VKOYMQP.js";import"./chunk-QCQREXMI.js";import"./chunk-RZXJ3KQP.js";
import"./chunk-LLP5346H.js";import"./chunk-YNJJ6NQL.js";import"./chunk-F5OGKRFO.js";import"./chunk-XOMVSGF4.js";import"./chunk-2ZXSQVLY.js";import"./chunk-NNJQ3RFD.js";
import"./chunk-DMCWNZ3W.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-DIUN4TVU.js";import"./chunk-6LH2CFSQ.js";
import"./chunk-2SJJLBWI.js";import"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";import"./chunk-H4RAMRIF.js";import"./chunk-QHYL5BLW.js";import"./chunk-EMLUD37R.js";
import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";
import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";
import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{d as decideLocally,a as localStore,b as machinesLocation,c as reviewLocally};
