import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as $,b as j}from"./chunk-2FCZ47TZ.js";import{a as y}from"./chunk-5MISIGIQ.js";import"./chunk-N77AS4ST.js";import"./chunk-W5JA4F4D.js";import"./chunk-4UIAKWN6.js";
import"./chunk-IG7WTN5U.js";import"./chunk-MQ3D6QZA.js";import"./chunk-X6DKKZ7M.js";import"./chunk-L474Y5J2.js";import{d as w}from"./chunk-SSUFZDVY.js";import"./chunk-DUARVEAD.js";
import{b as u}from"./chunk-RVJ7JPRI.js";import{a as d,d as b,f as m}from"./chunk-4FSZEZP4.js";import{b as p}from"./chunk-3H3J2HA6.js";import"./chunk-BAPGVSP4.js";import"./chunk-YYDPGHRZ.js";
import"./chunk-ZAWX4O5B.js";import"./chunk-CWYIL3JV.js";import"./chunk-WXJWV3M2.js";import{a as g,b as c,c as O}from"./chunk-GJOFZSVD.js";import"./chunk-IQFUZ7HM.js";import"./chunk-RQKB4NMD.js";
import"./chunk-VDOPHGP2.js";import"./chunk-62SFCUVW.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";
import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-GGLFFUDP.js";import"./chunk-4ULGNH34.js";import"./chunk-ORXBU33B.js";import{a as l}from"./chunk-NDMAH7JZ.js";
import"./chunk-EMLUD37R.js";import"./chunk-3QBFYUC4.js";import"./chunk-HCRSU2AD.js";import"./chunk-GRCLCOBM.js";import"./chunk-BO53PYIJ.js";import"./chunk-FRCPEAET.js";
import"./chunk-XBPEYPZZ.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import"./chunk-NSLT3MXY.js";import"./chunk-VVYQKMK3.js";
import"./chunk-NFCA2BTH.js";var S=2;async function G(t){let o=await y(t),s=await F(o,t.repo===void 0);await o.files.load(s);let n=s.map(e=>o.files.get(e)).filter(e=>b(e)&&e.revisions.length>0).sort((e,i)=>e.subject.id.localeCompare(
i.subject.id,"en",{numeric:!0})).flatMap(e=>m(o,e.subject.kind).map(i=>({...e.subject,outcome:u(i,e)}))).filter(({outcome:e})=>t.all||E(e));t.json?O(n.map(({id:e,title:i,outcome:a})=>({subject:e,title:i,
...$(a)}))):n.length>0?c(...n.flatMap(({id:e,title:i,outcome:a})=>k(e,i,a))):c(`Nothing waits for a person${t.repo?"":" in the local reviews. For GitHub's, give --repo OWNER/NAME"}.`)}function k(t,o,s){
let{headline:n,reasons:e}=w(s);return[`${g.bold(l(`${/^\d+$/.test(t)?`#${t}`:t.replace(/([0-9a-f]{7})[0-9a-f]{33,}/,"$1")} ${o}`))}`,`  ${l(s.name)}: ${j[s.gate](l(n))} ${l(e.join(" "))}`]}function E(t){
if(t.kind!=="underway")return t.kind==="broken"&&!t.passedBy;let{state:o,halt:s,round:n}=t;return!o.final&&s!=="draft"&&n.waiting?.kind!=="specialists"&&n.waiting?.kind!=="checks"}async function F(t,o){
let{transaction:s,files:n}=t,e=Object.keys(n.get(d).open).map(p);if(!o&&m(t,"issue").length===0)return e;let i=(await s.list("subjects")).sort((r,f)=>r.localeCompare(f,"en",{numeric:!0})),a=await Promise.
all(i.slice(o?0:-S).map(async r=>(await s.list(`subjects/${r.slice(0,-1)}`)).map(h=>`subjects/${r}${h}`)));return[...new Set([...e.map(({path:r})=>r),...a.flat()])].map(r=>({...p("0"),path:r}))}export{G as showStatus};
