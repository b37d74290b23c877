import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{i as O}from"./chunk-7WBYEXLP.js";import{h as j,i as I,j as v,m as C}from"./chunk-H4RAMRIF.js";import{a as h,b as y,f as S}from"./chunk-QHYL5BLW.js";import{a as D}from"./chunk-EMLUD37R.js";
import{i as $}from"./chunk-ZZEKQNF7.js";import{a as b}from"./chunk-4S6L5ETK.js";var F='%%{init: {"xyChart": {"height": 240}, "themeVariables": {"xyChart": {"plotColorPalette": "#4493f8, #d1242f"}}}}%%';function Z(t){return{kind:"paragraph",text:t}}function tt(t,e){return{kind:"ta\
ble",head:t,rows:e}}function et(t){return`${N(t)}%`}function N(t){return Math.floor(t*1e3+1e-9)/10}function nt(t,e){return`${t.toLocaleString("en-US")} ${e}${t===1?"":"s"}`}function rt(t){return S(...t.
map(U))}function U(t){switch(t.kind){case"heading":return`## ${y(t.text)}`;case"paragraph":return y(t.text);case"table":{let e=n=>`| ${n.map(_).join(" | ")} |`;return[e(t.head),`|${" --- |".repeat(t.head.
length)}`,...t.rows.map(e)].join(`
`)}case"chart":return["```mermaid",F,"xychart-beta",`  title ${B(t.title)}`,`  x-axis [${t.labels.map(B).join(", ")}]`,'  y-axis "Percent" 0 --> 100',`  bar [${t.values.join(", ")}]`,...t.targets?[`  \
line [${t.targets.join(", ")}]`]:[],"```"].join(`
`)}}function _(t){return/^\d[\d.,%/() -]*$/.test(t)?t:y(t.replaceAll("`","'"))}function B(t){return`"${t.replace(/[^\p{L}\p{N} .,()-]/gu," ")}"`}function it(t,e=n=>n){return S(...t.map(n=>{if(n.kind===
"chart")return;if(n.kind!=="table")return n.kind==="heading"?e(h(n.text)):h(n.text);let r=[n.head,...n.rows].map(i=>i.map(h)),a=n.head.map((i,s)=>r.reduce((o,l)=>Math.max(o,l[s]?.length??0),0));return r.
map(i=>i.map((s,o)=>s.padEnd(a[o]??0)).join("  ").trimEnd()).map((i,s)=>s===0?e(i):i).join(`
`)}))}var q={callsPerSubject:100,callsPerDay:1e3};function dt(t,e){let{memory:n,subject:r}=t,{guards:a,blocked:c}=e.assessment;return{now:r.readAt,guarded:a.length>0,retry:e.retry,places:(i,s)=>z(t,e,i,s),allows:({
name:i},s)=>c.find(o=>o.state===i&&o.transition===s)?.truth??"yes",ruling:i=>n.rulings.get(R(e,i)),draw(i){let s=b([e.machine.name,i.content,i.id]),o=n.draws.get(s)??t.random();return n.draws.set(s,o),
o}}}function R({machine:t,progress:e},n,r){let a=$(e.session).findIndex(({id:c})=>c===n.previous);return b([t.name,n.content,n.state,a,r?.specialist,r?.fingerprint,r?.basis])}function H(t,e,n){return D(
t.inspect(n).model,e,n)}function V(t,e){return t.panel.filter(({specialistId:n})=>!e.includes(n))}function Y({memory:t,dossier:e},{machine:n}){return t.calls.flatMap(r=>r.machine===n.name&&!e.calls.includes(
r.call.id)?r.call:[])}function K(t){return t.reduce((e,{costUSD:n=0})=>e+n,0)}function z(t,e,n,r){let a=V(n,e.ledger.disabled).map(s=>G(t,e,n,r,s)),c=a.filter(({definition:s,status:o,specialist:l,fingerprint:u})=>{
let p=r.answers.find(g=>g.specialist===l&&g.fingerprint===u);return s.modelId&&o.kind==="ready"&&!(p&&"findings"in p.reply)}),i=c.length>0?Q(t,e,c.length*e.assessment.parts):void 0;return a.map(s=>i&&
c.includes(s)?{...s,status:{kind:"unavailable",reason:i}}:s)}function G(t,e,n,r,a){let{subject:c,panel:i,memory:s}=t,{machine:o}=e,l=a.specialistId,u={specialist:l,fingerprint:H(i,n,a),definition:a},p=(Date.
parse(c.readAt)-Date.parse(r.openedAt))/1e3,g=o.timeBudgetMinutes*60;if(a.external){let f=e.ballots.find(d=>d.specialist===l&&d.content===r.content);if(f){let d=J(n,f),M=d.kind==="proposal"&&(d.confidence??
1)>=o.minConfidence,E=b([d.kind,M&&d.transition]).slice(0,12);return{...u,basis:E,status:{kind:"replied",reply:d}}}let x="It did not report in time. Its vote still counts if its workflow step runs.",L=p>=
(a.timeoutSeconds??g);return{...u,status:L?{kind:"unavailable",reason:x}:{kind:"waiting"}}}if(t.voting&&!a.strategyFnName){let{fingerprint:f}=r.answers.find(x=>x.specialist===l)??u;return{...u,fingerprint:f,
status:{kind:"elsewhere"}}}let w=I(a),m={...u,basis:a.rules&&C(w,c).slice(0,12)},k=s.replies.get(R(e,r,m));if(k)return{...m,status:{kind:"replied",reply:k}};let{unavailable:T}=i.inspect(a);if(T)return{
...m,status:{kind:"unavailable",reason:T}};let P=(a.modelId?o.github.checks??[]:v(w)).find(f=>j(c,f)==="pending");if(P===void 0)return{...m,status:{kind:"ready"}};if(p<g)return{...m,status:{kind:"wait\
ing"}};let A=`The check "${P}" did not end in time.`;return{...m,status:a.modelId?{kind:"ready"}:{kind:"unavailable",reason:A}}}function J(t,{reply:e,passed:n}){if(e.kind!=="proposal")return e;let r=t.
transitions.filter(({name:o,rejects:l})=>n===void 0?o===e.transition:l!==n),a=r.filter(({onReview:o})=>o),[c,i]=a.length>0?a:r;if(c&&!i)return{...e,transition:c.name};let s=t.transitions.map(({name:o})=>o).
join(", ");return{kind:"failure",reasoning:`Its vote fits no one transition of "${t.name}". Have the step give "transition", one of: ${s}.`}}function Q(t,e,n){let r={...q,...e.machine.github.limits},a=Y(
t,e),c=O(e.ledger,t.subject.readAt),i=(l,u,p=Number.POSITIVE_INFINITY)=>l.calls+a.length+n>u?"calls":l.costUSD+K(a)>=p?"usd":void 0,s=i(e.spent,r.callsPerSubject,r.usdPerSubject);if(s)return`The cap o\
n model use for one subject is reached. To go on, raise github.limits.${s}PerSubject.`;let o=i(c,r.callsPerDay,r.usdPerDay);return o&&`Today's cap on model use (github.limits.${o}PerDay) is reached. I\
t is asked after midnight UTC.`}export{dt as a,R as b,H as c,V as d,Y as e,K as f,Z as g,tt as h,et as i,N as j,nt as k,rt as l,it as m};
