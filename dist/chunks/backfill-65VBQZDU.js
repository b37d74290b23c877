import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{h as i}from"./chunk-3D6G2CYQ.js";import{a as p,b as f,c as a,d as y,e as u,f as d,g as h}from"./chunk-65RP45JJ.js";import"./chunk-XKIC47C5.js";import"./chunk-P6EUJXSJ.js";
import"./chunk-KOH4CQZ7.js";import"./chunk-PYZCIWIR.js";import"./chunk-QDEAMIVC.js";import"./chunk-RZXJ3KQP.js";import"./chunk-LLP5346H.js";import"./chunk-YNJJ6NQL.js";
import"./chunk-DZLPQHLE.js";import"./chunk-XOMVSGF4.js";import"./chunk-2ZXSQVLY.js";import"./chunk-3AQUCSTB.js";import"./chunk-DIUN4TVU.js";import"./chunk-2SJJLBWI.js";
import"./chunk-FYJ34X3H.js";import{l as c,m as l}from"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";import"./chunk-H4RAMRIF.js";import{a as n}from"./chunk-QHYL5BLW.js";
import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";
import"./chunk-BO53PYIJ.js";import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";
import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";async function B(t,r){let s={...t,archive:p(t.api)},m=await u(s,{limit:r.limit,machine:r["machine-name"]}),o=a(t.panel,m);if(!r["dry-run"]){i(n(h(o)));let k={maxCalls:r["max-calls"],maxUsd:r["max-usd"]};
o=a(t.panel,m,await f(s,m,{...k,progress:i}))}let e=d(o);return i(l(e)),{results:[],notices:[],errors:y(o)?["The backfill did not finish. Its summary says why; run it again to go on."]:[],extra:{markdown:c(
e),metrics:{model_calls:o.spent.calls,backfill:o}}}}export{B as backfill};
