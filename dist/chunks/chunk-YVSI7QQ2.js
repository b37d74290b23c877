import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{i as j}from"./chunk-5SPBKPSC.js";import{h as w,i as P,j as v}from"./chunk-EILL5FUM.js";import{a as D}from"./chunk-EMLUD37R.js";import{i as I}from"./chunk-HLFL7QIG.js";import{
a as h}from"./chunk-4S6L5ETK.js";var F={callsPerSubject:100,callsPerDay:1e3};function G(n,t){let{memory:e,subject:s}=n,{guards:i,blocked:c}=t.assessment;return{now:s.readAt,guarded:i.length>0,retry:t.retry,places:(o,r)=>U(n,t,o,r),allows:({
name:o},r)=>c.find(a=>a.state===o&&a.transition===r)?.truth??"yes",ruling:o=>e.rulings.get(O(t,o)),draw(o){let r=h([t.machine.name,o.content,o.id]),a=e.draws.get(r)??n.random();return e.draws.set(r,a),
a}}}function O({machine:n,progress:t},e,s){let i=I(t.session).findIndex(({id:c})=>c===e.previous);return h([n.name,e.content,e.state,i,s?.specialist,s?.fingerprint,s?.basis])}function $(n,t,e){return D(
n.inspect(e).model,t,e)}function M(n,t){return n.panel.filter(({specialistId:e})=>!t.includes(e))}function N({memory:n,dossier:t},{machine:e}){return n.calls.flatMap(s=>s.machine===e.name&&!t.calls.includes(
s.call.id)?s.call:[])}function B(n){return n.reduce((t,{costUSD:e=0})=>t+e,0)}function U(n,t,e,s){let i=M(e,t.ledger.disabled).map(r=>E(n,t,e,s,r)),c=i.filter(({definition:r,status:a,specialist:l,fingerprint:u})=>{
let m=s.answers.find(g=>g.specialist===l&&g.fingerprint===u);return r.modelId&&a.kind==="ready"&&!(m&&"findings"in m.reply)}),o=c.length>0?_(n,t,c.length*t.assessment.parts):void 0;return i.map(r=>o&&
c.includes(r)?{...r,status:{kind:"unavailable",reason:o}}:r)}function E(n,t,e,s,i){let{subject:c,panel:o,memory:r}=n,{machine:a}=t,l=i.specialistId,u={specialist:l,fingerprint:$(o,e,i),definition:i},m=(Date.
parse(c.readAt)-Date.parse(s.openedAt))/1e3,g=a.timeBudgetMinutes*60;if(i.external){let d=t.ballots.find(p=>p.specialist===l&&p.content===s.content);if(d){let p=L(e,d),R=p.kind==="proposal"&&(p.confidence??
1)>=a.minConfidence,A=h([p.kind,R&&p.transition]).slice(0,12);return{...u,basis:A,status:{kind:"replied",reply:p}}}let y="It did not report in time. Its vote still counts if its workflow step runs.",C=m>=
(i.timeoutSeconds??g);return{...u,status:C?{kind:"unavailable",reason:y}:{kind:"waiting"}}}if(n.voting&&!i.strategyFnName){let{fingerprint:d}=s.answers.find(y=>y.specialist===l)??u;return{...u,fingerprint:d,
status:{kind:"elsewhere"}}}let b=(i.rules??[]).flatMap(({when:d})=>d??[]),f={...u,basis:i.rules&&v(b,c).slice(0,12)},k=r.replies.get(O(t,s,f));if(k)return{...f,status:{kind:"replied",reply:k}};let{unavailable:S}=o.
inspect(i);if(S)return{...f,status:{kind:"unavailable",reason:S}};let T=(i.modelId?a.github.checks??[]:P(b)).find(d=>w(c,d)==="pending");if(T===void 0)return{...f,status:{kind:"ready"}};if(m<g)return{
...f,status:{kind:"waiting"}};let x=`The check "${T}" did not end in time.`;return{...f,status:i.modelId?{kind:"ready"}:{kind:"unavailable",reason:x}}}function L(n,{reply:t,passed:e}){if(t.kind!=="pro\
posal")return t;let s=n.transitions.filter(({name:a,rejects:l})=>e===void 0?a===t.transition:l!==e),i=s.filter(({onReview:a})=>a),[c,o]=i.length>0?i:s;if(c&&!o)return{...t,transition:c.name};let r=n.transitions.
map(({name:a})=>a).join(", ");return{kind:"failure",reasoning:`Its vote fits no one transition of "${n.name}". Have the step give "transition", one of: ${r}.`}}function _(n,t,e){let s={...F,...t.machine.
github.limits},i=N(n,t),c=j(t.ledger,n.subject.readAt),o=(l,u,m=Number.POSITIVE_INFINITY)=>l.calls+i.length+e>u?"calls":l.costUSD+B(i)>=m?"usd":void 0,r=o(t.spent,s.callsPerSubject,s.usdPerSubject);if(r)
return`The cap on model use for one subject is reached. To go on, raise github.limits.${r}PerSubject.`;let a=o(c,s.callsPerDay,s.usdPerDay);return a&&`Today's cap on model use (github.limits.${a}PerDa\
y) is reached. It is asked after midnight UTC.`}export{G as a,O as b,$ as c,M as d,N as e,B as f};
