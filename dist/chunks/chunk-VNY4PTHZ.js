import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,c as u,g as c}from"./chunk-NDMAH7JZ.js";var h='%%{init: {"xyChart": {"height": 240}, "themeVariables": {"xyChart": {"plotColorPalette": "#4493f8, #d1242f"}}}}%%';function w(n){return{kind:"paragraph",text:n}}function T(n,t){return{kind:"tab\
le",head:n,rows:t}}function b(n){return`${x(n)}%`}function x(n){return Math.floor(n*1e3+1e-9)/10}function p(n,t){return`${n.toLocaleString("en-US")} ${t}${n===1?"":"s"}`}function j(n){return c(...n.map(
$))}function $(n){switch(n.kind){case"heading":return`## ${u(n.text)}`;case"paragraph":return u(n.text);case"table":{let t=r=>`| ${r.map(k).join(" | ")} |`;return[t(n.head),`|${" --- |".repeat(n.head.
length)}`,...n.rows.map(t)].join(`
`)}case"chart":return["```mermaid",h,"xychart-beta",`  title ${g(n.title)}`,`  x-axis [${n.labels.map(g).join(", ")}]`,'  y-axis "Percent" 0 --> 100',`  bar [${n.values.join(", ")}]`,...n.targets?[`  \
line [${n.targets.join(", ")}]`]:[],"```"].join(`
`)}}function k(n){return/^\d[\d.,%/() -]*$/.test(n)?n:u(n.replaceAll("`","'"))}function g(n){return`"${n.replace(/[^\p{L}\p{N} .,()-]/gu," ")}"`}function y(n,t=r=>r){return c(...n.map(r=>{if(r.kind===
"chart")return;if(r.kind!=="table")return r.kind==="heading"?t(a(r.text)):a(r.text);let i=[r.head,...r.rows].map(e=>e.map(a)),o=r.head.map((e,s)=>i.reduce((l,f)=>Math.max(l,f[s]?.length??0),0));return i.
map(e=>e.map((s,l)=>s.padEnd(o[l]??0)).join("  ").trimEnd()).map((e,s)=>s===0?t(e):e).join(`
`)}))}function D(n){let t=r=>n.reduce((i,o)=>i+o[r],0);return{calls:t("calls"),inputTokens:t("inputTokens"),outputTokens:t("outputTokens"),costUSD:t("unpriced")>0?null:t("costUSD"),knownCostUSD:t("costUSD"),
unpricedCalls:t("unpriced")}}function m(n){return n>0&&n<1e-4?"under $0.0001":`$${n.toFixed(n>0&&n<.1?4:2)}`}function C({costUSD:n,knownCostUSD:t}){return n!==null?m(n):t>0?`at least ${m(t)}`:"unknown"}
function L(n){let{calls:t,inputTokens:r,outputTokens:i,unpricedCalls:o}=n;if(t===0)return"no model calls";let d=r+i===0?"no tokens reported":`${p(r,"token")} in and ${i.toLocaleString("en-US")} out`,e=o>
0?` (no price for ${p(o,"call")})`:"";return`${p(t,"model call")}, ${d}, cost ${C(n)}${e}`}export{w as a,T as b,b as c,x as d,p as e,j as f,y as g,D as h,m as i,C as j,L as k};
