import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunk-GYDXMTXK.js";import{createHash as l}from"node:crypto";import{setTimeout as p}from"node:timers/promises";var i=1,u=class extends a{};function T(t){return`${JSON.stringify({format:i,...t},null,1)}
`}function $(t,o,c){let e=n=>new a(`The stored file ${t} is damaged (${n}). It was left as it is: restore an earlier version.`),r;try{r=JSON.parse(o)}catch{throw e("it is not JSON")}let{format:s,...d}={
...typeof r=="object"?r:{}};if(typeof s=="number"&&s>i)throw new u(`The stored file ${t} has format ${s}, and this release reads up to ${i}. It was left as it is: upgrade DIAL.`);if(s!==i)throw e("it \
has no format version");let f=c.safeParse(d);if(f.success)return f.data;throw e(f.error.issues.map(n=>`${n.path.join(".")}: ${n.message}`)[0]??"")}function y(t){return/^[a-z0-9][a-z0-9_-]{0,63}$/.test(
t)?t:`${t.toLowerCase().replace(/[^a-z0-9_-]+/g,"-").slice(0,40)}~${l("sha256").update(t).digest("hex").slice(0,12)}`}var m=60;async function b(t,o=p,c=Math.random){for(let e=0;e<m;e++){let r=await t();
if(r!=="conflict")return r;await o(c()*Math.min(3e3,20*2**e))}throw new a(`Other runs changed the state ${m} times in a row. Nothing was lost: run again.`)}export{u as a,T as b,$ as c,y as d,b as e};
