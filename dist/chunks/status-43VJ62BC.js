import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as $,b as j}from"./chunk-TTEABJLG.js";import{a as y}from"./chunk-KA3RYNPS.js";import"./chunk-MG2DUAT7.js";import"./chunk-RM2Y34WX.js";import"./chunk-GJIROBF5.js";
import"./chunk-K4FANAIB.js";import"./chunk-MQ3D6QZA.js";import"./chunk-FGNJVUBS.js";import"./chunk-L474Y5J2.js";import{d as w}from"./chunk-2GG3HWKW.js";import"./chunk-OHMO6AVG.js";
import{b as u}from"./chunk-QONQ3BJH.js";import{a as d,d as b,f as m}from"./chunk-X6O6GBKC.js";import{b as p}from"./chunk-LSAYKCD2.js";import"./chunk-5VKOYMQP.js";import"./chunk-OZDNVST5.js";
import"./chunk-ZAWX4O5B.js";import"./chunk-Y4HBK4G2.js";import"./chunk-2PXXW62P.js";import{a as g,b as c,c as O}from"./chunk-GJOFZSVD.js";import"./chunk-GRYGRYT5.js";import"./chunk-NNJQ3RFD.js";
import"./chunk-ME25FYHJ.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-YVSI7QQ2.js";import"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";
import{a as l}from"./chunk-NDMAH7JZ.js";import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";
import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";var S=2;async function G(t){let o=await y(t),s=await F(o,t.repo===void 0);await o.files.load(s);let n=s.map(e=>o.files.get(e)).filter(e=>b(e)&&e.revisions.length>0).sort((e,i)=>e.subject.id.localeCompare(
i.subject.id,"en",{numeric:!0})).flatMap(e=>m(o,e.subject.kind).map(i=>({...e.subject,outcome:u(i,e)}))).filter(({outcome:e})=>t.all||E(e));t.json?O(n.map(({id:e,title:i,outcome:a})=>({subject:e,title:i,
...$(a)}))):n.length>0?c(...n.flatMap(({id:e,title:i,outcome:a})=>k(e,i,a))):c(`Nothing waits for a person${t.repo?"":" in the local reviews. For GitHub's, give --repo OWNER/NAME"}.`)}function k(t,o,s){
let{headline:n,reasons:e}=w(s);return[`${g.bold(l(`${/^\d+$/.test(t)?`#${t}`:t.replace(/([0-9a-f]{7})[0-9a-f]{33,}/,"$1")} ${o}`))}`,`  ${l(s.name)}: ${j[s.gate](l(n))} ${l(e.join(" "))}`]}function E(t){
if(t.kind!=="underway")return t.kind==="broken"&&!t.passedBy;let{state:o,halt:s,round:n}=t;return!o.final&&s!=="draft"&&n.waiting?.kind!=="specialists"&&n.waiting?.kind!=="checks"}async function F(t,o){
let{transaction:s,files:n}=t,e=Object.keys(n.get(d).open).map(p);if(!o&&m(t,"issue").length===0)return e;let i=(await s.list("subjects")).sort((r,f)=>r.localeCompare(f,"en",{numeric:!0})),a=await Promise.
all(i.slice(o?0:-S).map(async r=>(await s.list(`subjects/${r.slice(0,-1)}`)).map(h=>`subjects/${r}${h}`)));return[...new Set([...e.map(({path:r})=>r),...a.flat()])].map(r=>({...p("0"),path:r}))}export{G as showStatus};
