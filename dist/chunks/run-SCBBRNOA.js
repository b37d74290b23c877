import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as P,d as B,e as W,g as Y}from"./chunk-DJX7MM66.js";import{a as q,b as V,c as w,d as K,e as Q,f as X,g as Z,h as A}from"./chunk-3D6G2CYQ.js";import{a as H}from"./chunk-VB6IU54N.js";
import"./chunk-XKIC47C5.js";import{j as G}from"./chunk-F7ARPW4P.js";import"./chunk-L474Y5J2.js";import{d as C,i as D}from"./chunk-WZIHEOGK.js";import"./chunk-P6EUJXSJ.js";
import{d as j,e as _}from"./chunk-KOH4CQZ7.js";import"./chunk-PYZCIWIR.js";import"./chunk-QDEAMIVC.js";import{a as N}from"./chunk-QCQREXMI.js";import"./chunk-RZXJ3KQP.js";
import{a as M,b as S,f as z}from"./chunk-LLP5346H.js";import"./chunk-YNJJ6NQL.js";import"./chunk-JNIC4PKL.js";import{a as b}from"./chunk-DZLPQHLE.js";import"./chunk-XOMVSGF4.js";
import"./chunk-2ZXSQVLY.js";import"./chunk-DMCWNZ3W.js";import"./chunk-HUMMZBML.js";import{d as F}from"./chunk-ZKIGMC7B.js";import"./chunk-3AQUCSTB.js";import"./chunk-DIUN4TVU.js";
import"./chunk-6LH2CFSQ.js";import"./chunk-2SJJLBWI.js";import"./chunk-FUGGNQJL.js";import"./chunk-FYJ34X3H.js";import"./chunk-WKODKTGP.js";import"./chunk-7WBYEXLP.js";
import"./chunk-H4RAMRIF.js";import{a as g,b as y,f as R}from"./chunk-QHYL5BLW.js";import"./chunk-KQKT5PIP.js";import"./chunk-EMLUD37R.js";import"./chunk-TF44XSIQ.js";import"./chunk-ZZEKQNF7.js";
import"./chunk-WDSVTLID.js";import"./chunk-5YPBVHID.js";import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import{a as O}from"./chunk-7SWCWAKC.js";import"./chunk-4S6L5ETK.js";
import{a as L}from"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";import{B as T,i,l as $,u as E}from"./chunk-YQETY654.js";import{b as k}from"./chunk-VVYQKMK3.js";
import"./chunk-NFCA2BTH.js";var v=i().toLowerCase(),J=e=>i().transform(Number).pipe($().min(0).max(e)),ee=i().regex(/^[1-9]\d*$/,"give a whole number above 0.").transform(Number),re=E({"github-token":i(),"llm-api-key":i().optional(),
"llm-base-url":i().optional(),model:i().optional(),machines:i().default(M).transform(z),"state-branch":i().default(S),command:v.default("auto").pipe(T(["auto","tick","propose","backfill"])),"dry-run":v.
default("false").pipe(T(["true","false"])).transform(e=>e==="true"),number:i().regex(/^[1-9]\d*$/,"give the number of a pull request or an issue.").optional(),specialist:i().optional(),commit:v.regex(
/^[\da-f]{40}([\da-f]{24})?$/,"give the commit's full id.").optional(),"machine-name":i().optional(),transition:i().optional(),reasoning:i().optional(),confidence:J(1).optional(),"result-file":i().optional(),
"mutation-report":i().optional(),"min-score":J(100).optional(),"mutation-root":i().transform(z).optional(),limit:ee.default(200),"max-calls":ee.default(1e3),"max-usd":i().regex(/^(?=.*[1-9])\d*\.?\d+$/,
"give an amount above 0, such as 2.50.").transform(Number).optional()});function oe(){let e=Object.keys(re.shape).map(o=>[o,V(o)||void 0]),r=O(re,Object.fromEntries(e));if(r.kind==="valid")return me(r.
value);throw new k(r.flaws.map(({message:o})=>`The step's input ${o}`).join(`
`))}function me(e){if(e.specialist===void 0||e.command==="propose")return e;throw new k('The step names a "specialist", and so gives a vote. Add "command: propose".')}var pe=25e4;async function te(e,r){let{results:o,notices:s,errors:a,extra:m}=e;for(let n of s)Z(g(n));for(let n of new Set(o.flatMap(({warnings:u})=>u)))X(g(n));let p=o.flatMap(n=>n.outcomes),l=new Set(
p.flatMap(n=>n.kind==="broken"?n.messages:[]));for(let n of l)Q(g(n));for(let{subject:n,outcomes:u,writes:h}of o){for(let d of u)A(g(`#${n.id} ${d.name}: ${C(d).headline}`));r&&A(`Dry run: left out ${h.
map(({kind:d})=>d).join(", ")||"nothing"}.`)}for(let n of a)K(n.split(`
`).map(g).join(`
`));let t=_(p.filter(({kind:n})=>n!=="idle"))??_(p),c=t?.kind==="underway"?t:void 0;if(w("state",c?.state.name??""),w("status",a.length>0?"error":t?.gate??"skipped"),w("transition",c?.decision?.transition??
""),w("result",ue(e,t,[...l])),!process.env.GITHUB_STEP_SUMMARY)return;let I=o.map(({subject:n,outcomes:u})=>`## ${y(`#${n.id} ${n.title}`)}

${D(u,[])}`),f=R(r&&"**Dry run: nothing was written.**",...[...s,...a].map(y),...I,m?.markdown);await q.addRaw(L(f,pe),!0).write()}function ue({results:e,errors:r,extra:o},s,a){let m=(s?.kind==="under\
way"?j(s).at(-1)?.answers:void 0)??[],p=m.flatMap(({reply:t})=>t.kind==="proposal"?t.confidence??[]:[]),l=m.filter(({reply:t})=>t.kind==="failure");return{success:r.length+a.length===0,confidence:p.length>
0?Math.min(...p):0,deliverables:e.flatMap(({changes:t})=>[...t.keys()]),metrics:{execution_time_ms:Math.round(performance.now()),subjects:e.length,model_calls:e.reduce((t,{calls:c})=>t+c,0),writes:e.reduce(
(t,{writes:c})=>t+c.length,0),...o?.metrics},errors:[...r.map(t=>({code:"RUN_FAILED",message:t})),...a.map(t=>({code:"MACHINE_INVALID",message:t})),...l.map(({specialist:t,reply:c})=>({code:"SPECIALIS\
T_FAILED",message:c.reasoning,context:{specialist:t}}))]}}async function Ce(e,r){let o,s;try{o=oe();let{GITHUB_ACTOR:a,GITHUB_SHA:m}=process.env;s=await le(o,fe(o,W(e,r,a)),Y(e,r,m))}catch(a){s={results:[],notices:[],errors:[b(a)]}}await te(s,o?.["dry-run"]??
!1)}function fe({command:e,number:r},o){return o.kind==="none"&&e==="propose"?{kind:"none",notice:"The vote is not recorded: this run may not write, as for a fork or Dependabot. Give it from a workflo\
w_run workflow."}:o.kind==="none"?o:e==="tick"||e==="backfill"?{kind:"tick"}:r?{kind:"subject",id:r}:o}async function le(e,r,o){if(r.kind==="none")return{results:[],notices:[r.notice],errors:[]};let{env:s}=process,
[a,m]=(s.GITHUB_REPOSITORY??"").split("/");if(!a||!m)throw new k("GITHUB_REPOSITORY is not set. Outside a workflow, use the dial command.");let{"github-token":p,"llm-api-key":l,"llm-base-url":t,model:c,
machines:I}=e,f={...H({token:p,owner:a,repo:m,apiUrl:s.GITHUB_API_URL,graphqlUrl:s.GITHUB_GRAPHQL_URL,pace:r.kind==="tick"&&e.command!=="propose"?"steady":"burst",stateBranch:e["state-branch"]}),panel:N(
{model:c,baseUrl:t,apiKey:l,env:s,secrets:[p],guard:F}),machines:I,eager:!0,dryRun:e["dry-run"]};if(e.command==="propose"){let{propose:u}=await import("./propose-UUUPZML3.js");return u(f,e,o,r.kind===
"subject"?r.id:void 0)}if(e.command==="backfill")return(await import("./backfill-65VBQZDU.js")).backfill(f,e);if(r.kind==="tick"){let{looked:u,done:h,failed:d,deferred:ne,reportError:x}=await B(f,{
head:r.head}),U=d.map(({id:ie,error:se})=>`#${ie}: ${b(se)}`);return x&&U.push(`The report was not updated. ${b(x)}`),{results:h,notices:[`Looked at ${u}; took up ${h.length}; ${ne} wait for the next \
tick.`],errors:U}}let n=await(r.kind==="subject"?G(f,r.id):P(f,r.ref,r.commit));return{results:n?[n]:[],notices:n?[]:["There is nothing here for a machine to review."],errors:[]}}export{Ce as run};
