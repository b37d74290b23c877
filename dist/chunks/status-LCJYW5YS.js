import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as y,b as h}from"./chunk-RBKXR4UZ.js";import{a as S}from"./chunk-3CTAH6OS.js";import"./chunk-MFEGG2QB.js";import"./chunk-VB6IU54N.js";import"./chunk-XKIC47C5.js";
import"./chunk-QFGMMVTW.js";import"./chunk-MQ3D6QZA.js";import"./chunk-F7ARPW4P.js";import"./chunk-L474Y5J2.js";import{d as w}from"./chunk-WZIHEOGK.js";import"./chunk-P6EUJXSJ.js";
import{b as u}from"./chunk-KOH4CQZ7.js";import{a as d,d as b,g as p}from"./chunk-PYZCIWIR.js";import{b as m}from"./chunk-QDEAMIVC.js";import"./chunk-5VKOYMQP.js";import"./chunk-QCQREXMI.js";
import"./chunk-RZXJ3KQP.js";import"./chunk-LLP5346H.js";import"./chunk-YNJJ6NQL.js";import{a as g,b as c,c as O,f as j}from"./chunk-F5OGKRFO.js";import"./chunk-XOMVSGF4.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-NNJQ3RFD.js";import"./chunk-DMCWNZ3W.js";import"./chunk-HUMMZBML.js";import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";
import"./chunk-DIUN4TVU.js";import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";import"./chunk-H4RAMRIF.js";
import{a as l}from"./chunk-QHYL5BLW.js";import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";
import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";
import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";var k=2;async function H(t){let o=await S(t),s=await R(o,t.repo===void 0);await o.files.load(s);let i=s.map(e=>o.files.get(e)).filter(e=>b(e)&&e.revisions.length>0).sort((e,n)=>e.subject.id.localeCompare(
n.subject.id,"en",{numeric:!0})).flatMap(e=>p(o,e.subject.kind).map(n=>({...e.subject,outcome:u(n,e)}))).filter(({outcome:e})=>t.all||F(e));t.json?O(i.map(({id:e,title:n,outcome:a})=>({subject:e,title:n,
...y(a)}))):i.length>0?c(...i.flatMap(({id:e,title:n,outcome:a})=>E(e,n,a))):c(`Nothing waits for a person${t.repo?"":" in the local reviews. For GitHub's, give --repo OWNER/NAME"}.`)}function E(t,o,s){
let{headline:i,reasons:e}=w(s);return[g.bold(l(`${j(t)} ${o}`)),`  ${l(s.name)}: ${h[s.gate](l(i))} ${l(e.join(" "))}`]}function F(t){if(t.kind!=="underway")return t.kind==="broken"&&!t.passedBy;let{state:o,
halt:s,round:i}=t;return!o.final&&s!=="draft"&&i.waiting?.kind!=="specialists"&&i.waiting?.kind!=="checks"}async function R(t,o){let{transaction:s,files:i}=t,e=Object.keys(i.get(d).open).map(m);if(!o&&
p(t,"issue").length===0)return e;let n=(await s.list("subjects")).sort((r,f)=>r.localeCompare(f,"en",{numeric:!0})),a=await Promise.all(n.slice(o?0:-k).map(async r=>(await s.list(`subjects/${r.slice(0,
-1)}`)).map($=>`subjects/${r}${$}`)));return[...new Set([...e.map(({path:r})=>r),...a.flat()])].map(r=>({...m("0"),path:r}))}export{H as showStatus};
