import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as Z,c as K,d as Q}from"./chunk-RZXJ3KQP.js";import{a as W}from"./chunk-3AQUCSTB.js";import{C as h,i,l as m,o as b,q as X,t as f,u as a,x as R,y as E}from"./chunk-YQETY654.js";var S=class extends Error{name="Refusal";reason;code;constructor(t,s,n){super(`GitHub refused ${t} (${s}): ${te(n)} ${fe[s]??""}`.trim()),this.code=s,this.reason=n}},Y=class extends Error{name="Miscon\
nected"},ee="Check that the token is right and has not expired.",D="The token needs to read contents, pull-requests, issues, checks and statuses.",J="Check the repository's name, and that the token ha\
s access to it.",fe={401:ee,403:D,404:J,FORBIDDEN:D,INSUFFICIENT_SCOPES:D,NOT_FOUND:J};function pe(e,...t){return e instanceof S&&t.includes(e.code)}function $(...e){return t=>{if(!pe(t,...e))throw t}}
function Me({action:e,permission:t,fixes:s=[]}){return n=>{if(!(n instanceof S))throw n;let o=[[/archived/i,"Unarchive the repository."],[/^401 /,ee],[/^(403|404|FORBIDDEN|INSUFFICIENT_SCOPES) /,`Give\
 the token the permission "${t}: write". A run for a fork or for Dependabot has a read-only token, whatever the workflow asks for.`]],r=[...s,...o].find(([l])=>l.test(`${n.code} ${n.reason}`))?.[1],c=`\
GitHub refused to ${e} (${n.code}): ${te(n.reason)} ${r??""}`;throw new K(c.trim(),{cause:n})}}function te(e){return/[.!?]$/.test(e)?e:`${e}.`}var be=100,k=a({hasNextPage:b(),endCursor:i().nullable()}),j="pageInfo { hasNextPage endCursor }";function z(e,t,s,n=""){return{select:o=>`${e}(first: ${be}${n}${o?`, after: ${o}`:""}) { ${j} nodes { ${t}\
 } }`,schema:a({nodes:f(s),pageInfo:k})}}var u=i().transform(e=>new Date(e).toISOString()),F=R([i(),m(),X()]).transform(String),C="{ __typename login }",G={login:"ghost",bot:!1},_=a({__typename:i(),login:i()}).
nullable().transform(e=>{if(e===null)return G;let t=e.__typename==="Bot";return{login:t&&!e.login.endsWith("[bot]")?`${e.login}[bot]`:e.login,bot:t}}),P=z("labels","name",a({name:i()}).transform(({name:e})=>e)),
se=`fullDatabaseId author ${C} viewerDidAuthor body`,ne=a({fullDatabaseId:F,author:_,viewerDidAuthor:b(),body:i()}),I=z("comments",`${se} createdAt lastEditedAt reactionGroups { viewerHasReacted }`,ne.
extend({createdAt:u,lastEditedAt:i().nullable(),reactionGroups:f(a({viewerHasReacted:b()})).nullable()}).transform(e=>({id:e.fullDatabaseId,author:e.author,ours:e.viewerDidAuthor,body:e.body,createdAt:e.
createdAt,edited:e.lastEditedAt!==null,acknowledged:e.reactionGroups?.some(t=>t.viewerHasReacted)??!1}))),ge={APPROVED:"approved",CHANGES_REQUESTED:"changes_requested",COMMENTED:"commented",DISMISSED:"\
dismissed"},w=z("reviews",`${se} state submittedAt commit { oid }`,ne.extend({state:i(),submittedAt:u.nullable(),commit:a({oid:i()}).nullable()}).transform(({fullDatabaseId:e,author:t,viewerDidAuthor:s,
body:n,submittedAt:o,...r})=>{let c=ge[r.state];if(!(c===void 0||o===null))return{id:e,author:t,ours:s,verdict:c,commit:r.commit?.oid??"",body:n,submittedAt:o}})),M=a({nameWithOwner:i()}).transform(({
nameWithOwner:e})=>e),O=z("associatedPullRequests","number state headRefOid repository { nameWithOwner }",a({number:m(),state:i(),headRefOid:i(),repository:M}));var q=300,oe=3e3,N=100,he=4,ze={added:"added",copied:"added",removed:"removed",renamed:"renamed"},re=f(a({filename:i(),previous_filename:i().nullish(),status:i(),sha:i().nullable(),patch:i().nullish(),
additions:m(),deletions:m()}).transform(e=>({path:e.filename,...e.previous_filename&&{previousPath:e.previous_filename},status:ze[e.status]??"modified",blob:e.sha??"",...e.patch&&{patch:e.patch},additions:e.
additions,deletions:e.deletions}))),Ae=a({files:re}),Re=a({headRefOid:i(),baseRefName:i(),baseRefOid:i(),changedFiles:m(),timelineItems:a({nodes:f(a({createdAt:u}))})});async function Ee(e,t,s){let n="\
GET /repos/{owner}/{repo}/compare/{base}...{head}",{files:o}=await e.rest(n,{base:t,head:s,per_page:1},Ae);return{files:o,complete:o.length<q}}async function Xe(e,t){if(t.kind==="issue")return{files:[],
complete:!0};let s=t.size.files<=q?await Ee(e,t.base.commit,t.head).catch($(403,404,406,409,422)):void 0;if(s&&Se(s,t.size))return{files:s.files,complete:!0};let n=await ye(e,t),{changedFiles:o}=await Ce(
e,t),r=Math.max(t.size.files,o,s?.complete===!1?q:0),{length:c}=n.files,l=c<oe?c>=r:c===r;return{files:n.files,complete:n.complete&&l}}function Se({files:e,complete:t},s){if(e.length!==s.files)return!1;
let n=e.reduce((o,r)=>o+r.additions+r.deletions,0);return t||n===s.additions+s.deletions}async function ye(e,t){let s=c=>e.rest("GET /repos/{owner}/{repo}/pulls/{number}/files",{number:t.id,per_page:N,
page:c},re).catch($(406,422)),n=oe/N,o=Math.min(n,Math.floor(t.size.files/N)+1),r=await W(he).map(Array.from({length:o}),(c,l)=>s(l+1));for(;r.length<n&&r.at(-1)?.length===N;)r.push(await s(r.length+1));
return{files:r.flatMap(c=>c??[]),complete:!r.includes(void 0)}}async function Ce(e,t){let{value:s}=await e.read({select:o=>`pullRequest(number: ${o("Int!",Number(t.id))}) {
      headRefOid baseRefName baseRefOid changedFiles
      timelineItems(last: 1, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, BASE_REF_CHANGED_EVENT]) {
        nodes { ... on HeadRefForcePushedEvent { createdAt } ... on BaseRefChangedEvent { createdAt } } } }`,schema:Re});if(s.headRefOid!==t.head||s.baseRefOid!==t.base.commit||s.baseRefName!==t.base.
branch||s.timelineItems.nodes.some(({createdAt:o})=>o>t.readAt))throw new Z(`#${t.id} changed while its files were being listed.`);return s}var _e=a({__typename:h("CheckRun"),databaseId:F,name:i(),externalId:i().nullable(),status:i(),conclusion:i().nullable(),startedAt:u.nullable(),completedAt:u.nullable()}),Pe=a({__typename:h("StatusCont\
ext"),id:i(),context:i(),state:i(),description:i().nullable(),createdAt:u}),Ie=E("__typename",[_e,Pe]),T=z("contexts",`__typename ... on CheckRun { databaseId name externalId status conclusion started\
At completedAt }
   ... on StatusContext { id context state description createdAt }`,Ie),we={SUCCESS:"yes",FAILURE:"no",ERROR:"no"};function ie(e,t){return e.filter(s=>!Oe(s,e)).map(s=>{let n=s.__typename==="CheckRun"?
s.completedAt:s.createdAt,o=Ne(s);return t===void 0||(n??t)<t?o:{...o,passed:"pending"}})}function Oe(e,t){if(e.__typename!=="CheckRun"||e.conclusion!=="CANCELLED")return!1;let{name:s,databaseId:n,completedAt:o}=e;
return t.some(r=>r.__typename==="CheckRun"&&r.name===s&&Number(r.databaseId)>Number(n)&&(r.status!=="COMPLETED"||!!o&&(r.startedAt??"")>=o))}function Ne(e){if(e.__typename==="StatusContext"){let n=we[e.
state]??"pending";return{kind:"status",name:e.context,passed:n,id:e.id,description:e.description??""}}let t=e.conclusion==="SUCCESS"?"yes":"no",s=e.status==="COMPLETED"?t:"pending";return{kind:"run",name:e.
name,passed:s,id:e.databaseId,externalId:e.externalId??""}}var ce=20,ae=`number title body author ${C} closed closedAt updatedAt ${P.select()} ${I.select()}
  timelineItems(last: 1, itemTypes: [CLOSED_EVENT]) { nodes { ... on ClosedEvent { actor ${C} createdAt } } }`,de=`oid statusCheckRollup { ${T.select()} } ${O.select()}`,x={issue:`__typename ${ae}`,pull_request:`\
__typename ${ae} merged isDraft headRefOid baseRefName baseRefOid changedFiles additions deletions
    retargets: timelineItems(last: ${ce}, itemTypes: [BASE_REF_CHANGED_EVENT, AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT]) {
      nodes { ... on BaseRefChangedEvent { at: createdAt from: previousRefName }
        ... on AutomaticBaseChangeSucceededEvent { at: createdAt from: oldBase } } }
    repository { nameWithOwner } ${w.select()} commits(last: 1) { nodes { commit { ${de} } } }`},le=a({oid:i(),statusCheckRollup:a({contexts:T.schema}).nullable(),associatedPullRequests:O.schema.nullable()}),
ue=a({__typename:h("Issue"),number:m(),title:i(),body:i(),author:_,closed:b(),closedAt:u.nullable(),updatedAt:u,labels:P.schema.nullable(),comments:I.schema,timelineItems:a({nodes:f(a({actor:_,createdAt:u}))})}),
Te=ue.extend({__typename:h("PullRequest"),merged:b(),isDraft:b(),headRefOid:i(),baseRefName:i(),baseRefOid:i(),changedFiles:m(),additions:m(),deletions:m(),retargets:a({nodes:f(a({at:u,from:i()}))}),repository:M,
reviews:w.schema.nullable(),commits:a({nodes:f(a({commit:le}))})}),H=E("__typename",[ue,Te]),xe=2**31-1;async function Je(e,t){if(!/^[1-9]\d*$/.test(t)||Number(t)>xe)return;let{value:s,at:n}=await e.read(
{select:o=>`issueOrPullRequest(number: ${o("Int!",Number(t))}) {
      ... on Issue { ${x.issue} } ... on PullRequest { ${x.pull_request} } }`,schema:H.nullable(),optional:!0});return s===null?void 0:L(e,s,n)}async function L(e,t,s){let[n,o,r]=await Promise.all([A(
e,P,t.labels,U(t)),A(e,I,t.comments,U(t)),t.__typename==="PullRequest"?De(e,t):ve(t.closed)]),c=t.timelineItems.nodes.at(-1),l=c?.createdAt??t.closedAt;return{id:String(t.number),title:t.title,body:t.
body,author:t.author,...l!==null&&{closed:{by:c?.actor??G,at:l}},labels:n,comments:o,...r,updatedAt:t.updatedAt,readAt:s.toISOString()}}function ve(e){return{kind:"issue",status:e?"closed":"open",head:"",
base:{branch:"",commit:""},size:{files:0,additions:0,deletions:0},reviews:[],checks:[],twins:[]}}async function De(e,t){let[s,n]=await Promise.all([A(e,w,t.reviews,U(t)),$e(e,t)]),o=t.isDraft?"draft":
"open";return{kind:"pull_request",status:t.merged?"merged":t.closed?"closed":o,head:t.headRefOid,base:{branch:t.baseRefName,commit:t.baseRefOid},retargets:t.retargets.nodes.map((r,c,{length:l})=>c===0&&
l===ce?{...r,from:""}:r),size:{files:t.changedFiles,additions:t.additions,deletions:t.deletions},reviews:s.filter(r=>r!==void 0).sort((r,c)=>Date.parse(r.submittedAt)-Date.parse(c.submittedAt)),...n}}
async function $e(e,t){let s=t.headRefOid,n=(d,p)=>`object(oid: ${d("GitObjectID!",s)}) { ... on Commit { ${p} } }`,o=t.commits.nodes.find(({commit:d})=>d.oid===s)?.commit??(await e.read({select:d=>n(
d,de),schema:le.nullable()})).value,[r,c]=await Promise.all([A(e,T,o?.statusCheckRollup?.contexts,(d,p)=>n(d,`statusCheckRollup { ${p} }`)),A(e,O,o?.associatedPullRequests,n)]),l=c.filter(d=>d.state===
"OPEN"&&d.headRefOid===s).filter(d=>d.repository===t.repository&&d.number!==t.number);return{checks:ie(r),twins:l.map(({number:d})=>String(d))}}function U({__typename:e,number:t}){let s=e==="Issue"?"i\
ssue":"pullRequest";return(n,o)=>`${s}(number: ${n("Int!",t)}) { ${o} }`}async function A(e,t,s,n){let o=[...s?.nodes??[]];for(let r=s;r?.pageInfo.hasNextPage;o.push(...r.nodes)){let c=r.pageInfo.endCursor,
l=a({page:t.schema}),{value:d}=await e.read({select:p=>n(p,`page: ${t.select(p("String",c))}`),schema:R([l,a({statusCheckRollup:l}).transform(p=>p.statusCheckRollup)])});r=d.page}return o}var ke=50,je=10,me={pull_request:{field:"pullRequests",open:"OPEN",closed:"CLOSED, MERGED"},issue:{field:"issues",open:"OPEN",closed:"CLOSED"}},Fe=a({nodes:f(H),pageInfo:k});async function*ot(e,t,s){let{
field:n,open:o,closed:r}=me[t],[c,l]=s==="any"?[`${o}, ${r}`,"CREATED_AT"]:[me[t][s],"UPDATED_AT"],d=ke,p=null;for(;;){let v=await e.read({select:g=>`${n}(states: [${c}], orderBy: { field: ${l}, direc\
tion: DESC },
          first: ${d}, after: ${g("String",p)}) { ${j} nodes { ${x[t]} } }`,schema:Fe,heavy:d>1}).catch(g=>{if(!(g instanceof Q)||d===1)throw g;d=Math.floor(d/2)});if(v===void 0)continue;let{nodes:B,pageInfo:V}=v.
value;if(B.length>0&&(yield Promise.all(B.map(g=>L(e,g,v.at)))),!V.hasNextPage)return;p=V.endCursor,d<je&&(d*=2)}}export{S as a,Y as b,pe as c,$ as d,Me as e,z as f,u as g,F as h,ge as i,Ee as j,Xe as k,T as l,ie as m,Je as n,A as o,ot as p};
