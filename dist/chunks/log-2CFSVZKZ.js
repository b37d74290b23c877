import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as x}from"./chunk-FSMGNRV2.js";import{a as R}from"./chunk-KA3RYNPS.js";import"./chunk-MG2DUAT7.js";import"./chunk-RM2Y34WX.js";import"./chunk-GJIROBF5.js";import"./chunk-K4FANAIB.js";
import"./chunk-MQ3D6QZA.js";import"./chunk-FGNJVUBS.js";import"./chunk-L474Y5J2.js";import"./chunk-2GG3HWKW.js";import"./chunk-OHMO6AVG.js";import"./chunk-QONQ3BJH.js";
import"./chunk-X6O6GBKC.js";import"./chunk-LSAYKCD2.js";import"./chunk-5VKOYMQP.js";import"./chunk-OZDNVST5.js";import"./chunk-ZAWX4O5B.js";import{h}from"./chunk-Y4HBK4G2.js";
import"./chunk-2PXXW62P.js";import{a as j,b as u,c as $}from"./chunk-GJOFZSVD.js";import"./chunk-GRYGRYT5.js";import"./chunk-NNJQ3RFD.js";import"./chunk-ME25FYHJ.js";import"./chunk-HUMMZBML.js";
import"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";import"./chunk-2ZXSQVLY.js";import"./chunk-6LH2CFSQ.js";
import"./chunk-2SJJLBWI.js";import{b as k,g as w,i as L}from"./chunk-VNY4PTHZ.js";import"./chunk-YVSI7QQ2.js";import{e as f}from"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";
import{b as l}from"./chunk-NDMAH7JZ.js";import"./chunk-EMLUD37R.js";import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import{f as b}from"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";
import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";
import"./chunk-YQETY654.js";import{b as p,e as g}from"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";async function S(e,s,t){return(await Promise.all(s.map(i=>v(e,i,t)))).flat().sort((i,o)=>Date.parse(o.at)-Date.parse(i.at)).slice(0,t.limit)}async function v(e,s,t){let{since:n="",limit:i}=t,o=[];for await(let a of x(
e,s)){for(let{entry:r,...d}of a.toReversed()){let c=r.kind==="trust"?void 0:{machine:s,...d,...r};c&&D(c,t)&&o.push(c)}if(o.length>=i||a.some(({entry:r})=>N(r)&&r.at<n))break}return o}function N(e){return e.
kind==="decision"?e.by.kind==="arbiter":e.kind!=="trust"}function D(e,{calls:s=!1,state:t,specialist:n,by:i,subject:o,since:a="",until:r}){if(s!==(e.kind==="call")||e.at<a||r!==void 0&&e.at>r||o!==void 0&&
e.subject.id!==o)return!1;if(e.kind==="call")return n===void 0||e.call.specialist===n;if(t!==void 0&&e.state!==t)return!1;if(e.kind==="withdrawal")return n===void 0&&i===void 0;let d=e.by.kind==="pers\
on"?["person",e.by.login,`@${e.by.login}`]:["dial","arbiter"];return(n===void 0||e.proposals.some(c=>c.specialist===n))&&(i===void 0||d.some(c=>b(c,i)))}var m=80,F={decisions:["State","Decision","By","Votes","Reason"],calls:["Specialist","Model","In","Out","Cost","Seconds","Note"]};async function _(e){let s=await R(e),t=await S(s.files,await P(s,e.machine),
e);if(e.json)return $(t);let n=e.calls?"calls":"decisions";if(t.length===0)return u(`No ${n} match${e.repo?"":" in the local reviews. For GitHub's, give --repo OWNER/NAME"}.`);let i=t.map(o=>{let{id:a}=o.
subject,r=/^\d+$/.test(a)?`#${a}`:a.replace(/([0-9a-f]{7})[0-9a-f]{33,}/,"$1");return[o.at.slice(0,16).replace("T"," "),o.machine,r,...Q(o)]});u(w([k(["Time (UTC)","Machine","Subject",...F[n]],i)],j.bold))}
async function P({machines:e,files:s},t){let n=[...new Set(e.map(({name:o})=>o))];if(t===void 0)return n;let i=n.find(o=>h(o,t));if(i!==void 0)return[i];if(await s.load([f(t)]),s.text(f(t).path)!==void 0)
return[t];throw new p(`No machine here is called "${t}". ${g(t,n)}`)}function Q(e){switch(e.kind){case"call":{let{specialist:s,model:t,inputTokens:n,outputTokens:i,costUSD:o,latencyMsec:a,error:r}=e.call;
return[s,t,...[n,i].map(d=>String(d??"unknown")),o===void 0?"unknown":L(o),(a/1e3).toFixed(1),l([e.backfill&&"backfill",r].filter(Boolean).join(": "),m)]}case"withdrawal":return[e.state,"(taken back)",
"","",l(e.reason,m)];case"decision":{let{state:s,transition:t,by:n,overturns:i,spotCheck:o,proposals:a,reason:r}=e,d=i?` (overturns ${i.transition})`:o?" (spot check)":"",c=a.map(({specialist:E,choice:O})=>`${E}\
: ${O??"abstains"}`);return[s,t+d,n.kind==="person"?n.login:"DIAL",c.join(", "),l(r,m)]}}}export{_ as showLog};
