import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{h as i}from"./chunk-3D6G2CYQ.js";import{a as p,b as f,c as a,d as y,e as u,f as d,g as h}from"./chunk-WFIQXSDE.js";import"./chunk-GJIROBF5.js";import"./chunk-OHMO6AVG.js";
import"./chunk-QONQ3BJH.js";import"./chunk-X6O6GBKC.js";import"./chunk-LSAYKCD2.js";import"./chunk-ZAWX4O5B.js";import"./chunk-Y4HBK4G2.js";import"./chunk-2PXXW62P.js";
import"./chunk-TH3WJDOX.js";import"./chunk-GRYGRYT5.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";
import"./chunk-2SJJLBWI.js";import{f as c,g as l}from"./chunk-VNY4PTHZ.js";import"./chunk-YVSI7QQ2.js";import"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";import{a as n}from"./chunk-NDMAH7JZ.js";
import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";import"./chunk-WDSVTLID.js";
import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";
import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";async function B(t,r){let s={...t,archive:p(t.api)},m=await u(s,{limit:r.limit,machine:r["machine-name"]}),o=a(t.panel,m);if(!r["dry-run"]){i(n(h(o)));let k={maxCalls:r["max-calls"],maxUsd:r["max-usd"]};
o=a(t.panel,m,await f(s,m,{...k,progress:i}))}let e=d(o);return i(l(e)),{results:[],notices:[],errors:y(o)?["The backfill did not finish. Its summary says why; run it again to go on."]:[],extra:{markdown:c(
e),metrics:{model_calls:o.spent.calls,backfill:o}}}}export{B as backfill};
