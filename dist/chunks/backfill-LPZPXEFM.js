import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as b,b as h,c,d as g,e as v,f as x,g as k}from"./chunk-WFIQXSDE.js";import{a as I}from"./chunk-MG2DUAT7.js";import"./chunk-RM2Y34WX.js";import"./chunk-GJIROBF5.js";import"./chunk-OHMO6AVG.js";
import"./chunk-QONQ3BJH.js";import"./chunk-X6O6GBKC.js";import"./chunk-LSAYKCD2.js";import"./chunk-5VKOYMQP.js";import"./chunk-OZDNVST5.js";import"./chunk-ZAWX4O5B.js";
import"./chunk-Y4HBK4G2.js";import"./chunk-2PXXW62P.js";import"./chunk-TH3WJDOX.js";import{a as C,b as m,c as T,d as n}from"./chunk-GJOFZSVD.js";import"./chunk-GRYGRYT5.js";
import"./chunk-ME25FYHJ.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import{g as y,i as w}from"./chunk-VNY4PTHZ.js";import"./chunk-YVSI7QQ2.js";import"./chunk-5SPBKPSC.js";
import"./chunk-EILL5FUM.js";import{a as d}from"./chunk-NDMAH7JZ.js";import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";
import"./chunk-BO53PYIJ.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";import{createInterface as P}from"node:readline/promises";async function H(r){let{stdin:t,stderr:e}=process,o=await I(r),l={...o,archive:b(o.api)},s=await v(l,{...r,progress:n}).finally(()=>n("")),i=c(o.panel,s);if(r.dryRun||i.machines.every(({due:a})=>a===0))
return $(i,r);let{maxCalls:B,maxUsd:p}=r;if(e.write(`${d(k(i))} Caps: ${B} calls${p?`, ${w(p)}`:""}.
`),!r.yes&&t.isTTY&&!await R())return m("Nothing was asked or written.");let f=new AbortController,u=()=>{e.write(`
Storing the answers that are on their way. Press Ctrl-C again to drop them.
`),f.abort()};process.once("SIGINT",u);let O=await h(l,s,{...r,signal:f.signal,progress:e.isTTY?n:a=>{e.write(`${a}
`)}}).finally(()=>{process.off("SIGINT",u),n("")});$(c(o.panel,s,O),r)}async function R(){let r=P({input:process.stdin,output:process.stderr}),t=new Promise(o=>r.once("close",()=>o(""))),e=await Promise.
race([r.question("Go on? [y/N] ").catch(()=>""),t]);return r.close(),/^y(es)?$/i.test(e.trim())}function $(r,{json:t}){t?T(r):m(y(x(r),C.bold)),g(r)&&(process.exitCode=1)}export{H as backfill};
