import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as x,j as C}from"./chunk-VDHSV4KQ.js";import{b as _}from"./chunk-LULQFHAO.js";import{a as I}from"./chunk-AXCENPRN.js";import{b as F,g}from"./chunk-HUMMZBML.js";import{
b as N}from"./chunk-ZKIGMC7B.js";import{c as P}from"./chunk-2SJJLBWI.js";import{b as L}from"./chunk-YN6NZ5DT.js";import{a as E,k as S}from"./chunk-JLNTEPFV.js";import{a as A}from"./chunk-WOBT3UHL.js";
import{A as v,B as M,i as f,l as z,m as T,o as j,r as k,t as w,u as d}from"./chunk-YQETY654.js";import{a as b,b as u}from"./chunk-VVYQKMK3.js";import{posix as W}from"node:path";var Y=120,D=d({mutatorName:f(),replacement:f().nullish(),location:d({start:d({line:T()})}),status:M(["Killed","Timeout","Survived","NoCoverage","CompileError","RuntimeError","Ignored","Pending"])}),q=d(
{projectRoot:f().nullish(),files:v(f(),d({source:f(),mutants:w(D)}))});function G(o,t,{minScore:s,root:n}){let e=Z(o,t,n),c=(...h)=>e.filter(({status:O})=>h.includes(O));if(c("Pending").length>0)throw new u(
"The mutation report has mutants that are still pending. Let the run finish.");let[p,l]=[c("Killed","Timeout").length,c("Survived","NoCoverage")],a=p+l.length,i=e.length-a,r=i>0?` Not scored, as ignor\
ed or invalid: ${i}.`:"";if(a===0){let h=Object.keys(o.files).map(y=>H(y,o,n)),K=h.length>0&&!h.some(y=>t.has(y))?` The report is of other files, such as \`${h[0]}\`.`:"";return g({reasoning:`The chan\
ged lines have no mutant to score.${r}${K}`})}let m=100*p>=s*a,$=Math.floor(1e3*p/a)/10;return{...g({reasoning:`The tests detect ${p} of ${a} mutants on the changed lines: ${$}%, and the minimum is ${s}\
%.${r}`,findings:l.map(h=>({path:h.path,line:h.location.start.line,message:Q(h),severity:m?"suggested":"blocking"}))}),passed:m}}function Z(o,t,s){return Object.entries(o.files).flatMap(([n,{source:e,
mutants:c}])=>{let p=H(n,o,s),l=t.get(p);if(!l)return[];let a=e.split(`
`),[i]=[...l].find(([r,m])=>m.trim()!==a[r-1]?.trim())??[];if(i!==void 0)throw new u(`The mutation report is of other code: ${p}:${i} differs from the pull request's. Check out the head commit, not th\
e merge commit.`);return c.filter(({location:r})=>l.has(r.start.line)).map(r=>({...r,path:p}))})}function H(o,{projectRoot:t},s){let n=o.replaceAll("\\","/");if(!/^([a-z]:)?\//i.test(n))return W.join(
s,n);let e=t?.replaceAll("\\","/").replace(/\/?$/,"/");if(e&&n.startsWith(e))return W.join(s,n.slice(e.length));throw new u(`The mutation report's file ${o} is not under its "projectRoot". Have the to\
ol write relative paths.`)}function Q({mutatorName:o,replacement:t,status:s}){let n=A((t??"").replace(/\s+/g," ").replaceAll("`","'"),Y);return`${s==="Survived"?"Survived":"Not covered"}: ${o}${n&&` \`${n}\
\``}`}var J=d({success:j(),confidence:z().min(0).max(1),deliverables:w(f()),metrics:v(f(),z()),errors:w(d({code:f(),message:f(),context:v(f(),k()).optional()}))});function B(o){let{success:t,confidence:s,metrics:n,
errors:e}=o,c=e.length>0?`, with ${e.length} ${e.length===1?"error":"errors"}`:"",p=Object.entries(n).map(([a,i])=>`${a} ${i}`);return{...g({reasoning:`It ${t?"passed":"failed"}${c}.${p.length>0?` Met\
rics: ${p.join(", ")}.`:""}`,confidence:t?s:void 0,findings:e.map(({code:a,message:i,context:r={}})=>({path:r.path??r.file,line:r.line,message:[a,i].filter(N).join(": "),severity:r.severity??(t?"sugge\
sted":"blocking"),suggestion:r.suggestion}))}),passed:t}}import{readFile as tt,stat as et}from"node:fs/promises";var ot=5,nt=2e6;async function R(o,t,s,n){let e=i=>{throw new u(`${t} (the input "${o}"): ${i}`)},c=await et(t).catch(()=>{});c?.isFile()?c.size>n*1e6&&e(`It is over ${n} MB. Report on the changed fil\
es only.`):e("There is no such file. Check that the step which writes it ran, in this job.");let p=await tt(t).then(P).catch(i=>e(i.message)),l=(i,r)=>{let m=E(s,i);if(m.kind==="valid")return m.value;
throw new u(m.flaws.slice(0,ot).map(r).join(`
`))};if(p.length>nt){let i=await Promise.resolve(p).then(JSON.parse).catch(r=>e(`It is not valid JSON. ${r.message}`));return l(i,({path:r,message:m})=>`${t}, at ${r.join(" > ")}  ${m}`)}let a=I(t,p);
if(a.kind==="malformed")throw new u(b(a.problem));return l(a.value,i=>b(a.place(i,"error")))}var rt=5,it=50,U={transition:["reasoning","confidence"],"result-file":[],"mutation-report":["min-score","mutation-root"]};async function _t(o,t,s,n){let{specialist:e,commit:c=s.head,"machine-name":p}=t;
if(!e)throw new u('"command: propose" needs "specialist", the id that the machine gives it.');if(!c)throw new u('This event names no commit. Give "commit", the one that was examined.');if(c===s.mergeCommit)
throw new u(`"commit" is GitHub's trial merge (github.sha), which is not in the pull request. Give github.event.pull_request.head.sha.`);let l={specialist:e,commit:c,machine:p,since:s.at,vote:await at(
t)},a={results:[],notices:[],errors:[]},i=`The vote of ${e} for ${_(c)}`;for(let r of n?[n]:await st(o.forge,c)){let m=await C(o,r,{proposal:l});if(!m)continue;let $=m.refusals.get(x);a.results.push(m),
$&&a.notices.push(`${i} is dropped on #${r}: ${$}`)}if(a.results.length===0){let r=n?`#${n} is not open to review.`:"no open pull request has that commit as its head. Its content has changed since, or\
 it is closed.";a.notices.push(`${i} is dropped: ${r}`)}return a}async function st(o,t){for await(let s of o.list("pull_request","open")){let n=s.filter(({head:e})=>e===t);if(n.length>0)return[...new Set(
n.flatMap(({id:e,twins:c})=>[e,...c]))]}return[]}async function at(o){ct(o);let t=F([o["github-token"],o["llm-api-key"]]),{transition:s=S,reasoning:n,confidence:e}=o,{"result-file":c,"mutation-report":p,
"min-score":l}=o;if(c){let i=await R("result-file",c,J,rt);return X(B(t(i)))}if(p){if(l===void 0)throw new u('"mutation-report" needs "min-score", from 0 to 100.');let i=await R("mutation-report",p,q,
it),r={minScore:l,root:o["mutation-root"]??""};return m=>X(t(G(i,L(m),r)))}let a=g({reasoning:t(n),confidence:e});return{reply:s===S?{kind:"abstention",...a}:{kind:"proposal",transition:s,...a}}}function ct(o){
let t=Object.keys(U),s=t.filter(n=>o[n]!==void 0);if(s.length!==1)throw new u('"command: propose" takes exactly one of "transition", "result-file" and "mutation-report".');for(let n of t.filter(e=>!s.
includes(e))){let e=U[n].find(c=>o[c]!==void 0);if(e)throw new u(`"${e}" does nothing without "${n}". Remove it.`)}}function X({passed:o,...t}){return o===void 0?{reply:{kind:"abstention",...t}}:{passed:o,
reply:{kind:"proposal",transition:"",...t}}}export{_t as a,st as b};
