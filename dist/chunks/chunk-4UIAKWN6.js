import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as W,c as Z,d as K}from"./chunk-ZAWX4O5B.js";import{a as X}from"./chunk-3AQUCSTB.js";import{D as h,i as o,l as u,o as b,q as V,t as m,u as a,x as R,y as A}from"./chunk-NSLT3MXY.js";var S=class extends Error{name="Refusal";reason;code;constructor(t,s,n){super(`GitHub refused ${t} (${s}): ${J(n)} ${ue[s]??""}`.trim()),this.code=s,this.reason=n}},Y="Check that the token is right an\
d has not expired.",$="The token needs to read contents, pull-requests, issues, checks and statuses.",Q="Check the repository's name, and that the token has access to it.",ue={401:Y,403:$,404:Q,FORBIDDEN:$,
INSUFFICIENT_SCOPES:$,NOT_FOUND:Q};function me(e,...t){return e instanceof S&&t.includes(e.code)}function N(...e){return t=>{if(!me(t,...e))throw t}}function De({action:e,permission:t,fixes:s=[]}){return n=>{
if(!(n instanceof S))throw n;let r=[[/archived/i,"Unarchive the repository."],[/^401 /,Y],[/^(403|404|FORBIDDEN|INSUFFICIENT_SCOPES) /,`Give the token the permission "${t}: write". A run for a fork or\
 for Dependabot has a read-only token, whatever the workflow asks for.`]],i=[...s,...r].find(([l])=>l.test(`${n.code} ${n.reason}`))?.[1],c=`GitHub refused to ${e} (${n.code}): ${J(n.reason)} ${i??""}`;
throw new Z(c.trim(),{cause:n})}}function J(e){return/[.!?]$/.test(e)?e:`${e}.`}var fe=100,j=a({hasNextPage:b(),endCursor:o().nullable()}),k="pageInfo { hasNextPage endCursor }";function z(e,t,s,n=""){return{select:r=>`${e}(first: ${fe}${n}${r?`, after: ${r}`:""}) { ${k} nodes { ${t}\
 } }`,schema:a({nodes:m(s),pageInfo:j})}}var p=o().transform(e=>new Date(e).toISOString()),ee=R([o(),u(),V()]).transform(String),y="{ __typename login }",F={login:"ghost",bot:!1},C=a({__typename:o(),login:o()}).
nullable().transform(e=>{if(e===null)return F;let t=e.__typename==="Bot";return{login:t&&!e.login.endsWith("[bot]")?`${e.login}[bot]`:e.login,bot:t}}),_=z("labels","name",a({name:o()}).transform(({name:e})=>e)),
te=`fullDatabaseId author ${y} viewerDidAuthor body`,se=a({fullDatabaseId:ee,author:C,viewerDidAuthor:b(),body:o()}),P=z("comments",`${te} createdAt lastEditedAt reactionGroups { viewerHasReacted }`,se.
extend({createdAt:p,lastEditedAt:o().nullable(),reactionGroups:m(a({viewerHasReacted:b()})).nullable()}).transform(e=>({id:e.fullDatabaseId,author:e.author,ours:e.viewerDidAuthor,body:e.body,createdAt:e.
createdAt,edited:e.lastEditedAt!==null,acknowledged:e.reactionGroups?.some(t=>t.viewerHasReacted)??!1}))),pe={APPROVED:"approved",CHANGES_REQUESTED:"changes_requested",COMMENTED:"commented",DISMISSED:"\
dismissed"},I=z("reviews",`${te} state submittedAt commit { oid }`,se.extend({state:o(),submittedAt:p.nullable(),commit:a({oid:o()}).nullable()}).transform(({fullDatabaseId:e,author:t,viewerDidAuthor:s,
body:n,submittedAt:r,...i})=>{let c=pe[i.state];if(!(c===void 0||r===null))return{id:e,author:t,ours:s,verdict:c,commit:i.commit?.oid??"",body:n,submittedAt:r}})),be={SUCCESS:"yes",FAILURE:"no",ERROR:"\
no"},ge=`__typename ... on CheckRun { databaseId name externalId status conclusion }
   ... on StatusContext { id context state description }`,he=A("__typename",[a({__typename:h("CheckRun"),databaseId:ee,name:o(),externalId:o().nullable(),status:o(),conclusion:o().nullable()}),a({__typename:h(
"StatusContext"),id:o(),context:o(),state:o(),description:o().nullable()})]).transform(e=>{if(e.__typename==="StatusContext"){let n=be[e.state]??"pending";return{kind:"status",name:e.context,passed:n,
id:e.id,description:e.description??""}}let t=e.conclusion==="SUCCESS"?"yes":"no",s=e.status==="COMPLETED"?t:"pending";return{kind:"run",name:e.name,passed:s,id:e.databaseId,externalId:e.externalId??""}}),
w=z("contexts",ge,he),G=a({nameWithOwner:o()}).transform(({nameWithOwner:e})=>e),O=z("associatedPullRequests","number state headRefOid repository { nameWithOwner }",a({number:u(),state:o(),headRefOid:o(),
repository:G}));var M=300,ne=3e3,x=100,ze=4,Ee={added:"added",copied:"added",removed:"removed",renamed:"renamed"},oe=m(a({filename:o(),previous_filename:o().nullish(),status:o(),sha:o().nullable(),patch:o().nullish(),
additions:u(),deletions:u()}).transform(e=>({path:e.filename,...e.previous_filename&&{previousPath:e.previous_filename},status:Ee[e.status]??"modified",blob:e.sha??"",...e.patch&&{patch:e.patch},additions:e.
additions,deletions:e.deletions}))),Re=a({files:oe}),Ae=a({headRefOid:o(),baseRefName:o(),baseRefOid:o(),changedFiles:u(),timelineItems:a({nodes:m(a({createdAt:p}))})});async function Se(e,t,s){let n="\
GET /repos/{owner}/{repo}/compare/{base}...{head}",{files:r}=await e.rest(n,{base:t,head:s,per_page:1},Re);return{files:r,complete:r.length<M}}async function Ue(e,t){if(t.kind==="issue")return{files:[],
complete:!0};let s=t.size.files<=M?await Se(e,t.base.commit,t.head).catch(N(403,404,406,409,422)):void 0;if(s&&ye(s,t.size))return{files:s.files,complete:!0};let n=await Ce(e,t),{changedFiles:r}=await _e(
e,t),i=Math.max(t.size.files,r,s?.complete===!1?M:0),{length:c}=n.files,l=c<ne?c>=i:c===i;return{files:n.files,complete:n.complete&&l}}function ye({files:e,complete:t},s){if(e.length!==s.files)return!1;
let n=e.reduce((r,i)=>r+i.additions+i.deletions,0);return t||n===s.additions+s.deletions}async function Ce(e,t){let s=c=>e.rest("GET /repos/{owner}/{repo}/pulls/{number}/files",{number:t.id,per_page:x,
page:c},oe).catch(N(406,422)),n=ne/x,r=Math.min(n,Math.floor(t.size.files/x)+1),i=await X(ze).map(Array.from({length:r}),(c,l)=>s(l+1));for(;i.length<n&&i.at(-1)?.length===x;)i.push(await s(i.length+1));
return{files:i.flatMap(c=>c??[]),complete:!i.includes(void 0)}}async function _e(e,t){let{value:s}=await e.read({select:r=>`pullRequest(number: ${r("Int!",Number(t.id))}) {
      headRefOid baseRefName baseRefOid changedFiles
      timelineItems(last: 1, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, BASE_REF_CHANGED_EVENT]) {
        nodes { ... on HeadRefForcePushedEvent { createdAt } ... on BaseRefChangedEvent { createdAt } } } }`,schema:Ae});if(s.headRefOid!==t.head||s.baseRefOid!==t.base.commit||s.baseRefName!==t.base.
branch||s.timelineItems.nodes.some(({createdAt:r})=>r>t.readAt))throw new W(`#${t.id} changed while its files were being listed.`);return s}var ie=20,re=`number title body author ${y} closed closedAt updatedAt ${_.select()} ${P.select()}
  timelineItems(last: 1, itemTypes: [CLOSED_EVENT]) { nodes { ... on ClosedEvent { actor ${y} createdAt } } }`,ae=`oid statusCheckRollup { ${w.select()} } ${O.select()}`,T={issue:`__typename ${re}`,pull_request:`\
__typename ${re} merged isDraft headRefOid baseRefName baseRefOid changedFiles additions deletions
    retargets: timelineItems(last: ${ie}, itemTypes: [BASE_REF_CHANGED_EVENT, AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT]) {
      nodes { ... on BaseRefChangedEvent { at: createdAt from: previousRefName }
        ... on AutomaticBaseChangeSucceededEvent { at: createdAt from: oldBase } } }
    repository { nameWithOwner } ${I.select()} commits(last: 1) { nodes { commit { ${ae} } } }`},ce=a({oid:o(),statusCheckRollup:a({contexts:w.schema}).nullable(),associatedPullRequests:O.schema.nullable()}),
de=a({__typename:h("Issue"),number:u(),title:o(),body:o(),author:C,closed:b(),closedAt:p.nullable(),updatedAt:p,labels:_.schema.nullable(),comments:P.schema,timelineItems:a({nodes:m(a({actor:C,createdAt:p}))})}),
Pe=de.extend({__typename:h("PullRequest"),merged:b(),isDraft:b(),headRefOid:o(),baseRefName:o(),baseRefOid:o(),changedFiles:u(),additions:u(),deletions:u(),retargets:a({nodes:m(a({at:p,from:o()}))}),repository:G,
reviews:I.schema.nullable(),commits:a({nodes:m(a({commit:ce}))})}),U=A("__typename",[de,Pe]),Ie=2**31-1;async function Le(e,t){if(!/^[1-9]\d*$/.test(t)||Number(t)>Ie)return;let{value:s,at:n}=await e.read(
{select:r=>`issueOrPullRequest(number: ${r("Int!",Number(t))}) {
      ... on Issue { ${T.issue} } ... on PullRequest { ${T.pull_request} } }`,schema:U.nullable(),optional:!0});return s===null?void 0:H(e,s,n)}async function H(e,t,s){let[n,r,i]=await Promise.all([E(
e,_,t.labels,q(t)),E(e,P,t.comments,q(t)),t.__typename==="PullRequest"?Oe(e,t):we(t.closed)]),c=t.timelineItems.nodes.at(-1),l=c?.createdAt??t.closedAt;return{id:String(t.number),title:t.title,body:t.
body,author:t.author,...l!==null&&{closed:{by:c?.actor??F,at:l}},labels:n,comments:r,...i,updatedAt:t.updatedAt,readAt:s.toISOString()}}function we(e){return{kind:"issue",status:e?"closed":"open",head:"",
base:{branch:"",commit:""},size:{files:0,additions:0,deletions:0},reviews:[],checks:[],twins:[]}}async function Oe(e,t){let[s,n]=await Promise.all([E(e,I,t.reviews,q(t)),xe(e,t)]),r=t.isDraft?"draft":
"open";return{kind:"pull_request",status:t.merged?"merged":t.closed?"closed":r,head:t.headRefOid,base:{branch:t.baseRefName,commit:t.baseRefOid},retargets:t.retargets.nodes.map((i,c,{length:l})=>c===0&&
l===ie?{...i,from:""}:i),size:{files:t.changedFiles,additions:t.additions,deletions:t.deletions},reviews:s.filter(i=>i!==void 0).sort((i,c)=>Date.parse(i.submittedAt)-Date.parse(c.submittedAt)),...n}}
async function xe(e,t){let s=t.headRefOid,n=(d,f)=>`object(oid: ${d("GitObjectID!",s)}) { ... on Commit { ${f} } }`,r=t.commits.nodes.find(({commit:d})=>d.oid===s)?.commit??(await e.read({select:d=>n(
d,ae),schema:ce.nullable()})).value,[i,c]=await Promise.all([E(e,w,r?.statusCheckRollup?.contexts,(d,f)=>n(d,`statusCheckRollup { ${f} }`)),E(e,O,r?.associatedPullRequests,n)]),l=c.filter(d=>d.state===
"OPEN"&&d.headRefOid===s).filter(d=>d.repository===t.repository&&d.number!==t.number);return{checks:i,twins:l.map(({number:d})=>String(d))}}function q({__typename:e,number:t}){let s=e==="Issue"?"issue":
"pullRequest";return(n,r)=>`${s}(number: ${n("Int!",t)}) { ${r} }`}async function E(e,t,s,n){let r=[...s?.nodes??[]];for(let i=s;i?.pageInfo.hasNextPage;r.push(...i.nodes)){let c=i.pageInfo.endCursor,
l=a({page:t.schema}),{value:d}=await e.read({select:f=>n(f,`page: ${t.select(f("String",c))}`),schema:R([l,a({statusCheckRollup:l}).transform(f=>f.statusCheckRollup)])});i=d.page}return r}var Te=50,ve=10,le={pull_request:{field:"pullRequests",open:"OPEN",closed:"CLOSED, MERGED"},issue:{field:"issues",open:"OPEN",closed:"CLOSED"}},$e=a({nodes:m(U),pageInfo:j});async function*Ke(e,t,s){let{
field:n,open:r,closed:i}=le[t],[c,l]=s==="any"?[`${r}, ${i}`,"CREATED_AT"]:[le[t][s],"UPDATED_AT"],d=Te,f=null;for(;;){let v=await e.read({select:g=>`${n}(states: [${c}], orderBy: { field: ${l}, direc\
tion: DESC },
          first: ${d}, after: ${g("String",f)}) { ${k} nodes { ${T[t]} } }`,schema:$e,heavy:d>1}).catch(g=>{if(!(g instanceof K)||d===1)throw g;d=Math.floor(d/2)});if(v===void 0)continue;let{nodes:B,pageInfo:L}=v.
value;if(B.length>0&&(yield Promise.all(B.map(g=>H(e,g,v.at)))),!L.hasNextPage)return;f=L.endCursor,d<ve&&(d*=2)}}export{S as a,me as b,N as c,De as d,z as e,p as f,ee as g,pe as h,ge as i,he as j,Se as k,Ue as l,Le as m,E as n,Ke as o};
