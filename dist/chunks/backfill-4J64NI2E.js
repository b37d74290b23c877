import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as b,b as h,c,d as g,e as v,f as x,g as k}from"./chunk-65RP45JJ.js";import{a as I}from"./chunk-MFEGG2QB.js";import"./chunk-VB6IU54N.js";import"./chunk-XKIC47C5.js";import"./chunk-P6EUJXSJ.js";
import"./chunk-KOH4CQZ7.js";import"./chunk-PYZCIWIR.js";import"./chunk-QDEAMIVC.js";import"./chunk-5VKOYMQP.js";import"./chunk-QCQREXMI.js";import"./chunk-RZXJ3KQP.js";
import"./chunk-LLP5346H.js";import"./chunk-YNJJ6NQL.js";import"./chunk-DZLPQHLE.js";import{a as C,b as m,c as T,d as n}from"./chunk-F5OGKRFO.js";import"./chunk-XOMVSGF4.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-DMCWNZ3W.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-DIUN4TVU.js";
import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import{b as w}from"./chunk-FYJ34X3H.js";import{m as y}from"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";import"./chunk-H4RAMRIF.js";
import{a as d}from"./chunk-QHYL5BLW.js";import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";
import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";
import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";import{createInterface as P}from"node:readline/promises";async function H(r){let{stdin:t,stderr:e}=process,o=await I(r),l={...o,archive:b(o.api)},s=await v(l,{...r,progress:n}).finally(()=>n("")),i=c(o.panel,s);if(r.dryRun||i.machines.every(({due:a})=>a===0))
return $(i,r);let{maxCalls:B,maxUsd:p}=r;if(e.write(`${d(k(i))} Caps: ${B} calls${p?`, ${w(p)}`:""}.
`),!r.yes&&t.isTTY&&!await R())return m("Nothing was asked or written.");let f=new AbortController,u=()=>{e.write(`
Storing the answers that are on their way. Press Ctrl-C again to drop them.
`),f.abort()};process.once("SIGINT",u);let O=await h(l,s,{...r,signal:f.signal,progress:e.isTTY?n:a=>{e.write(`${a}
`)}}).finally(()=>{process.off("SIGINT",u),n("")});$(c(o.panel,s,O),r)}async function R(){let r=P({input:process.stdin,output:process.stderr}),t=new Promise(o=>r.once("close",()=>o(""))),e=await Promise.
race([r.question("Go on? [y/N] ").catch(()=>""),t]);return r.close(),/^y(es)?$/i.test(e.trim())}function $(r,{json:t}){t?T(r):m(y(x(r),C.bold)),g(r)&&(process.exitCode=1)}export{H as backfill};
