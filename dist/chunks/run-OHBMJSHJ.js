import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as G,c as P,d as F,f as N}from"./chunk-SWX7UWJC.js";import{a as Y,b as q,c as w,d as V,e as K,f as Q,g as X,h as _}from"./chunk-3D6G2CYQ.js";import{a as E}from"./chunk-RM2Y34WX.js";
import"./chunk-GJIROBF5.js";import{j as D}from"./chunk-FGNJVUBS.js";import"./chunk-L474Y5J2.js";import{d as M,i as C}from"./chunk-2GG3HWKW.js";import"./chunk-OHMO6AVG.js";
import{d as O,e as T}from"./chunk-QONQ3BJH.js";import"./chunk-X6O6GBKC.js";import"./chunk-LSAYKCD2.js";import{a as W}from"./chunk-OZDNVST5.js";import"./chunk-ZAWX4O5B.js";
import{a as R,b as H,f as y}from"./chunk-Y4HBK4G2.js";import"./chunk-2PXXW62P.js";import"./chunk-JNIC4PKL.js";import{a as h}from"./chunk-TH3WJDOX.js";import"./chunk-GRYGRYT5.js";
import"./chunk-ME25FYHJ.js";import"./chunk-HUMMZBML.js";import{d as B}from"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-WOBT3UHL.js";import"./chunk-Q67F3HBE.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-VNDK455E.js";import"./chunk-VNY4PTHZ.js";import"./chunk-YVSI7QQ2.js";
import"./chunk-5SPBKPSC.js";import"./chunk-EILL5FUM.js";import{a as l,b as S,c as z,g as j}from"./chunk-NDMAH7JZ.js";import"./chunk-KQKT5PIP.js";import"./chunk-EMLUD37R.js";
import"./chunk-TBGNHMQZ.js";import"./chunk-HLFL7QIG.js";import{a as L}from"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";
import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";import"./chunk-GYDXMTXK.js";import{B as I,i,l as $,u as x}from"./chunk-YQETY654.js";import{
b as k}from"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";var v=i().toLowerCase(),Z=e=>i().transform(Number).pipe($().min(0).max(e)),J=i().regex(/^[1-9]\d*$/,"give a whole number above 0.").transform(Number),ee=x({"github-token":i(),"llm-api-key":i().optional(),
"llm-base-url":i().optional(),model:i().optional(),machines:i().default(R).transform(y),"state-branch":i().default(H),command:v.default("auto").pipe(I(["auto","tick","propose","backfill"])),"dry-run":v.
default("false").pipe(I(["true","false"])).transform(e=>e==="true"),number:i().regex(/^[1-9]\d*$/,"give the number of a pull request or an issue.").optional(),specialist:i().optional(),commit:v.regex(
/^[\da-f]{40}([\da-f]{24})?$/,"give the commit's full id.").optional(),"machine-name":i().optional(),transition:i().optional(),reasoning:i().optional(),confidence:Z(1).optional(),"result-file":i().optional(),
"mutation-report":i().optional(),"min-score":Z(100).optional(),"mutation-root":i().transform(y).optional(),limit:J.default(200),"max-calls":J.default(1e3),"max-usd":i().regex(/^(?=.*[1-9])\d*\.?\d+$/,
"give an amount above 0, such as 2.50.").transform(Number).optional()});function oe(){let e=Object.keys(ee.shape).map(t=>[t,q(t)||void 0]),o=L(ee,Object.fromEntries(e));if(o.kind==="valid")return me(o.
value);throw new k(o.flaws.map(({message:t})=>`The step's input ${t}`).join(`
`))}function me(e){if(e.specialist===void 0||e.command==="propose")return e;throw new k('The step names a "specialist", and so gives a vote. Add "command: propose".')}var pe=25e4;async function re({results:e,notices:o,errors:t,extra:s},a){for(let r of o)X(l(r));for(let r of new Set(e.flatMap(({warnings:p})=>p)))Q(l(r));let c=e.flatMap(r=>r.outcomes),f=new Set(c.flatMap(
r=>r.kind==="broken"?r.messages:[]));for(let r of f)K(l(r));for(let{subject:r,outcomes:p,writes:g}of e){for(let d of p)_(l(`#${r.id} ${d.name}: ${M(d).headline}`));a&&_(`Dry run: left out ${g.map(({kind:d})=>d).
join(", ")||"nothing"}.`)}for(let r of t)V(r.split(`
`).map(l).join(`
`));let u=T(c.filter(({kind:r})=>r!=="idle"))??T(c),n=u?.kind==="underway"?u:void 0;if(w("state",n?.state.name??""),w("status",t.length>0?"error":u?.gate??"skipped"),w("transition",n?.decision?.transition??
""),w("result",fe({results:e,notices:o,errors:t,extra:s},u,[...f])),!process.env.GITHUB_STEP_SUMMARY)return;let m=e.map(({subject:r,outcomes:p})=>`## ${z(`#${r.id} ${r.title}`)}

${C(p,[])}`),b=j(a&&"**Dry run: nothing was written.**",...[...o,...t].map(z),...m,s?.markdown);await Y.addRaw(S(b,pe),!0).write()}function fe({results:e,errors:o,extra:t},s,a){let c=(s?.kind==="under\
way"?O(s).at(-1)?.answers:void 0)??[],f=c.flatMap(({reply:n})=>n.kind==="proposal"?n.confidence??[]:[]),u=c.filter(({reply:n})=>n.kind==="failure");return{success:o.length+a.length===0,confidence:f.length>
0?Math.min(...f):0,deliverables:e.flatMap(({changes:n})=>[...n.keys()]),metrics:{execution_time_ms:Math.round(performance.now()),subjects:e.length,model_calls:e.reduce((n,{calls:m})=>n+m,0),writes:e.reduce(
(n,{writes:m})=>n+m.length,0),...t?.metrics},errors:[...o.map(n=>({code:"RUN_FAILED",message:n})),...a.map(n=>({code:"MACHINE_INVALID",message:n})),...u.map(({specialist:n,reply:m})=>({code:"SPECIALIS\
T_FAILED",message:m.reasoning,context:{specialist:n}}))]}}async function Ce(e,o){let t,s;try{t=oe();let{GITHUB_ACTOR:a,GITHUB_SHA:c}=process.env;s=await de(t,ue(t,F(e,o,a)),N(e,o,c))}catch(a){s={results:[],notices:[],errors:[h(a)]}}await re(s,t?.["dry-run"]??
!1)}function ue({command:e,number:o},t){return t.kind==="none"&&e==="propose"?{kind:"none",notice:"The vote is not recorded: this run may not write, as for a fork or Dependabot. Give it from a workflo\
w_run workflow."}:t.kind==="none"?t:e==="tick"||e==="backfill"?{kind:"tick"}:o?{kind:"subject",id:o}:t}async function de(e,o,t){if(o.kind==="none")return{results:[],notices:[o.notice],errors:[]};let{env:s}=process,
[a,c]=(s.GITHUB_REPOSITORY??"").split("/");if(!a||!c)throw new k("GITHUB_REPOSITORY is not set. Outside a workflow, use the dial command.");let{"github-token":f,"llm-api-key":u,"llm-base-url":n,model:m,
machines:b}=e,r={...E({token:f,owner:a,repo:c,apiUrl:s.GITHUB_API_URL,graphqlUrl:s.GITHUB_GRAPHQL_URL,pace:o.kind==="tick"&&e.command!=="propose"?"steady":"burst",stateBranch:e["state-branch"]}),panel:W(
{model:m,baseUrl:n,apiKey:u,env:s,secrets:[f],guard:B}),machines:b,eager:!0,dryRun:e["dry-run"]};if(e.command==="propose"){let{propose:g}=await import("./propose-UUMM7MWM.js");return g(r,e,t,o.kind===
"subject"?o.id:void 0)}if(e.command==="backfill")return(await import("./backfill-KT5EUNQO.js")).backfill(r,e);if(o.kind==="tick"){let{looked:g,done:d,failed:te,deferred:ne,reportError:A}=await P(r,
{head:o.head}),U=te.map(({id:ie,error:se})=>`#${ie}: ${h(se)}`);return A&&U.push(`The report was not updated. ${h(A)}`),{results:d,notices:[`Looked at ${g}; took up ${d.length}; ${ne} wait for the nex\
t tick.`],errors:U}}let p=await(o.kind==="subject"?D(r,o.id):G(r,o.ref,o.commit));return{results:p?[p]:[],notices:p?[]:["There is nothing here for a machine to review."],errors:[]}}export{Ce as run};
