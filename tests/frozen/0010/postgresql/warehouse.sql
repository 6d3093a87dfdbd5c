--
-- PostgreSQL database dump
--


-- Dumped from database version 16.14
-- Dumped by pg_dump version 16.14

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alerts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alerts (
    destination text NOT NULL,
    subject text NOT NULL,
    kind text NOT NULL
);


--
-- Name: arrivals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.arrivals (
    id bigint NOT NULL,
    bucket integer NOT NULL,
    pull_id bigint NOT NULL,
    source text NOT NULL,
    source_id text NOT NULL,
    stamp text NOT NULL,
    delivery_id bigint NOT NULL,
    "position" integer NOT NULL,
    line integer NOT NULL,
    raw text NOT NULL,
    data text,
    error text NOT NULL
);


--
-- Name: arrivals_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.arrivals_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: arrivals_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.arrivals_id_seq OWNED BY public.arrivals.id;


--
-- Name: batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.batches (
    pull_id bigint NOT NULL,
    source text NOT NULL,
    verdict text NOT NULL,
    reason text NOT NULL,
    due integer NOT NULL
);


--
-- Name: block_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.block_keys (
    key bigint NOT NULL,
    record_id bigint NOT NULL
);


--
-- Name: bylines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.bylines (
    work_id bigint NOT NULL,
    data text NOT NULL
);


--
-- Name: changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.changes (
    work_id bigint NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    target_id bigint,
    type text,
    members text NOT NULL,
    related text NOT NULL,
    digest text
);


--
-- Name: common_articles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.common_articles (
    naming_id bigint NOT NULL,
    other_id bigint NOT NULL,
    articles integer NOT NULL
);


--
-- Name: crowded_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.crowded_keys (
    key bigint NOT NULL
);


--
-- Name: decision_blocks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.decision_blocks (
    block bigint NOT NULL,
    decision_id bigint NOT NULL
);


--
-- Name: decision_records; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.decision_records (
    decision_id bigint NOT NULL,
    rank integer NOT NULL,
    side integer NOT NULL,
    record_id bigint NOT NULL,
    author text
);


--
-- Name: decisions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.decisions (
    id bigint NOT NULL,
    kind text NOT NULL,
    source text NOT NULL,
    subject text NOT NULL,
    version text NOT NULL,
    rule text NOT NULL,
    actor text NOT NULL,
    note text NOT NULL,
    decided_at timestamp with time zone NOT NULL,
    value text,
    undone_by text,
    undone_at timestamp with time zone
);


--
-- Name: decisions_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.decisions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: decisions_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.decisions_id_seq OWNED BY public.decisions.id;


--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deliveries (
    id bigint NOT NULL,
    source text NOT NULL,
    pull_id bigint NOT NULL,
    name text NOT NULL,
    name_digest text NOT NULL,
    stamp text NOT NULL,
    role text NOT NULL,
    hints text NOT NULL,
    sha256 text NOT NULL,
    size bigint NOT NULL,
    received_at timestamp with time zone NOT NULL,
    error text,
    repairs text
);


--
-- Name: deliveries_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: deliveries_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.deliveries_id_seq OWNED BY public.deliveries.id;


--
-- Name: delivery_chunks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.delivery_chunks (
    delivery_id bigint NOT NULL,
    number integer NOT NULL,
    data bytea NOT NULL
);


--
-- Name: facets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.facets (
    kind text NOT NULL,
    key text NOT NULL,
    work_id bigint NOT NULL,
    value text NOT NULL
);


--
-- Name: fulltext; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.fulltext (
    work_id bigint NOT NULL,
    words tsvector NOT NULL
);


--
-- Name: hosts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.hosts (
    name text NOT NULL,
    free_at double precision NOT NULL
);


--
-- Name: listed_namings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listed_namings (
    naming_id bigint NOT NULL,
    decision_id bigint NOT NULL
);


--
-- Name: lost_values; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.lost_values (
    work_id bigint NOT NULL,
    field text NOT NULL,
    rank integer NOT NULL,
    record_id bigint NOT NULL,
    value text NOT NULL
);


--
-- Name: matches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.matches (
    record_id bigint NOT NULL,
    other_id bigint NOT NULL,
    verdict text NOT NULL,
    score double precision NOT NULL,
    reasons text NOT NULL,
    relation text
);


--
-- Name: members; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.members (
    record_id bigint NOT NULL,
    work_id bigint NOT NULL
);


--
-- Name: mentions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mentions (
    work_id bigint NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    block bigint NOT NULL,
    bridge bigint,
    person_id bigint
);


--
-- Name: naming_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.naming_keys (
    key bigint NOT NULL,
    naming_id bigint NOT NULL
);


--
-- Name: namings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.namings (
    id bigint NOT NULL,
    outline bigint NOT NULL,
    data text NOT NULL,
    venue_id bigint,
    works integer NOT NULL,
    uses integer NOT NULL
);


--
-- Name: notes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notes (
    source text NOT NULL,
    key text NOT NULL,
    value text NOT NULL
);


--
-- Name: pending; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pending (
    step text NOT NULL,
    id bigint NOT NULL
);


--
-- Name: person_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.person_keys (
    key bigint NOT NULL,
    person_id bigint NOT NULL
);


--
-- Name: persons; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.persons (
    id bigint NOT NULL,
    name text NOT NULL,
    orcid text,
    works integer NOT NULL,
    target_id bigint,
    block bigint NOT NULL,
    anchor text NOT NULL,
    sketch text NOT NULL
);


--
-- Name: profiles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.profiles (
    source text NOT NULL,
    pull_id bigint NOT NULL,
    type text NOT NULL,
    field text NOT NULL,
    filled bigint NOT NULL,
    invalid bigint NOT NULL
);


--
-- Name: provenance; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.provenance (
    work_id bigint NOT NULL,
    field text NOT NULL,
    rank integer NOT NULL,
    record_id bigint,
    strategy text NOT NULL,
    decision_id bigint
);


--
-- Name: pulls; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pulls (
    id bigint NOT NULL,
    source text NOT NULL,
    kind text NOT NULL,
    window_start text NOT NULL,
    window_end text NOT NULL,
    status text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    error text,
    checkpoint text,
    warnings text,
    findings text,
    deliveries bigint DEFAULT '0'::bigint NOT NULL,
    received bigint DEFAULT '0'::bigint NOT NULL,
    stored bigint DEFAULT '0'::bigint NOT NULL,
    unchanged bigint DEFAULT '0'::bigint NOT NULL,
    quarantined bigint DEFAULT '0'::bigint NOT NULL,
    deleted bigint DEFAULT '0'::bigint NOT NULL
);


--
-- Name: pulls_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.pulls_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: pulls_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.pulls_id_seq OWNED BY public.pulls.id;


--
-- Name: quarantine; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.quarantine (
    record_id bigint NOT NULL,
    stamp text NOT NULL,
    delivery_id bigint NOT NULL,
    "position" integer NOT NULL,
    line integer NOT NULL,
    rule text NOT NULL,
    reason text NOT NULL,
    raw text NOT NULL,
    data text
);


--
-- Name: record_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.record_keys (
    record_id bigint NOT NULL,
    packed bytea NOT NULL
);


--
-- Name: records; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.records (
    id bigint NOT NULL,
    source text NOT NULL,
    source_id text NOT NULL,
    status text NOT NULL,
    stamp text,
    delivery_id bigint,
    "position" integer,
    data text,
    warnings text,
    former text
);


--
-- Name: records_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.records_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: records_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.records_id_seq OWNED BY public.records.id;


--
-- Name: redirects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.redirects (
    work_id bigint NOT NULL,
    target_id bigint,
    record_id bigint NOT NULL,
    retired_at timestamp with time zone NOT NULL
);


--
-- Name: sheaf_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sheaf_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sources (
    name text NOT NULL,
    treatment text NOT NULL,
    cursor text
);


--
-- Name: suspicions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.suspicions (
    person_id bigint NOT NULL,
    kind text NOT NULL,
    other_id bigint NOT NULL,
    score double precision NOT NULL,
    reasons text NOT NULL
);


--
-- Name: tallied; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tallied (
    work_id bigint NOT NULL,
    traits text NOT NULL
);


--
-- Name: tallies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tallies (
    kind text NOT NULL,
    key text NOT NULL,
    works bigint NOT NULL
);


--
-- Name: unread; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.unread (
    delivery_id bigint NOT NULL,
    pull_id bigint NOT NULL,
    "position" integer NOT NULL
);


--
-- Name: venues; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.venues (
    id bigint NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    other_names text NOT NULL,
    issn text NOT NULL,
    cn text,
    works integer NOT NULL,
    is_retired integer NOT NULL,
    target_id bigint,
    anchor bigint NOT NULL
);


--
-- Name: work_namings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.work_namings (
    work_id bigint NOT NULL,
    naming_id bigint NOT NULL,
    is_main integer NOT NULL,
    article bigint NOT NULL
);


--
-- Name: works; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.works (
    id bigint NOT NULL,
    type text NOT NULL,
    title text NOT NULL,
    year integer,
    container text,
    doi text,
    data text NOT NULL,
    digest text NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: arrivals id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.arrivals ALTER COLUMN id SET DEFAULT nextval('public.arrivals_id_seq'::regclass);


--
-- Name: decisions id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.decisions ALTER COLUMN id SET DEFAULT nextval('public.decisions_id_seq'::regclass);


--
-- Name: deliveries id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries ALTER COLUMN id SET DEFAULT nextval('public.deliveries_id_seq'::regclass);


--
-- Name: pulls id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pulls ALTER COLUMN id SET DEFAULT nextval('public.pulls_id_seq'::regclass);


--
-- Name: records id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.records ALTER COLUMN id SET DEFAULT nextval('public.records_id_seq'::regclass);


--
-- Data for Name: alerts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: arrivals; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.batches VALUES (1, 'chinese_index', 'passed', '', 0);
INSERT INTO public.batches VALUES (2, 'citation_index', 'passed', '', 0);
INSERT INTO public.batches VALUES (3, 'journals', 'passed', '', 0);
INSERT INTO public.batches VALUES (4, 'library', 'passed', '', 0);
INSERT INTO public.batches VALUES (5, 'repository', 'passed', '', 0);
INSERT INTO public.batches VALUES (6, 'chinese_index', 'passed', '', 0);
INSERT INTO public.batches VALUES (7, 'citation_index', 'passed', '', 0);
INSERT INTO public.batches VALUES (8, 'journals', 'passed', '', 0);


--
-- Data for Name: block_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.block_keys VALUES (-9166434362298622544, 29);
INSERT INTO public.block_keys VALUES (-9136405428916486642, 8);
INSERT INTO public.block_keys VALUES (-9108707137047000582, 22);
INSERT INTO public.block_keys VALUES (-9060974470099658978, 19);
INSERT INTO public.block_keys VALUES (-9004934587118082202, 5);
INSERT INTO public.block_keys VALUES (-9004934587118082202, 17);
INSERT INTO public.block_keys VALUES (-8979713779531743746, 27);
INSERT INTO public.block_keys VALUES (-8960261179531928225, 19);
INSERT INTO public.block_keys VALUES (-8923345324385357984, 22);
INSERT INTO public.block_keys VALUES (-8869783731633990178, 14);
INSERT INTO public.block_keys VALUES (-8816079274869785014, 19);
INSERT INTO public.block_keys VALUES (-8814048719015262059, 14);
INSERT INTO public.block_keys VALUES (-8773060627139578824, 5);
INSERT INTO public.block_keys VALUES (-8773060627139578824, 17);
INSERT INTO public.block_keys VALUES (-8575152591363742760, 17);
INSERT INTO public.block_keys VALUES (-8495641974000392662, 23);
INSERT INTO public.block_keys VALUES (-8362398424031137122, 15);
INSERT INTO public.block_keys VALUES (-8358891030269128828, 24);
INSERT INTO public.block_keys VALUES (-8357300024532897682, 20);
INSERT INTO public.block_keys VALUES (-8242847608701071331, 15);
INSERT INTO public.block_keys VALUES (-8242847608701071331, 29);
INSERT INTO public.block_keys VALUES (-8198982985142458664, 3);
INSERT INTO public.block_keys VALUES (-8198982985142458664, 14);
INSERT INTO public.block_keys VALUES (-8172839103769830987, 23);
INSERT INTO public.block_keys VALUES (-7973872945914723032, 23);
INSERT INTO public.block_keys VALUES (-7940493349948944928, 22);
INSERT INTO public.block_keys VALUES (-7791466644344322991, 20);
INSERT INTO public.block_keys VALUES (-7787787168567594979, 2);
INSERT INTO public.block_keys VALUES (-7787787168567594979, 13);
INSERT INTO public.block_keys VALUES (-7787787168567594979, 27);
INSERT INTO public.block_keys VALUES (-7681811445072959712, 23);
INSERT INTO public.block_keys VALUES (-7667797825651037304, 22);
INSERT INTO public.block_keys VALUES (-7562494327263181204, 19);
INSERT INTO public.block_keys VALUES (-7442251040351794101, 22);
INSERT INTO public.block_keys VALUES (-7408685783955505011, 11);
INSERT INTO public.block_keys VALUES (-7408685783955505011, 12);
INSERT INTO public.block_keys VALUES (-7408685783955505011, 26);
INSERT INTO public.block_keys VALUES (-7394363440845421910, 4);
INSERT INTO public.block_keys VALUES (-7394363440845421910, 16);
INSERT INTO public.block_keys VALUES (-7165295317538709612, 24);
INSERT INTO public.block_keys VALUES (-7109402342513063802, 7);
INSERT INTO public.block_keys VALUES (-7109402342513063802, 20);
INSERT INTO public.block_keys VALUES (-7099107710000726042, 22);
INSERT INTO public.block_keys VALUES (-7083054243710140242, 1);
INSERT INTO public.block_keys VALUES (-6998999902690428762, 10);
INSERT INTO public.block_keys VALUES (-6998999902690428762, 24);
INSERT INTO public.block_keys VALUES (-6906893705051921216, 4);
INSERT INTO public.block_keys VALUES (-6906893705051921216, 16);
INSERT INTO public.block_keys VALUES (-6874577420412852180, 23);
INSERT INTO public.block_keys VALUES (-6716839608832258314, 6);
INSERT INTO public.block_keys VALUES (-6716839608832258314, 30);
INSERT INTO public.block_keys VALUES (-6669201468785073896, 18);
INSERT INTO public.block_keys VALUES (-6532291594893896015, 13);
INSERT INTO public.block_keys VALUES (-6475816705244439784, 22);
INSERT INTO public.block_keys VALUES (-6428688691621870188, 5);
INSERT INTO public.block_keys VALUES (-6428688691621870188, 17);
INSERT INTO public.block_keys VALUES (-6428659043936010794, 5);
INSERT INTO public.block_keys VALUES (-6428659043936010794, 17);
INSERT INTO public.block_keys VALUES (-6383213505447512081, 6);
INSERT INTO public.block_keys VALUES (-6383213505447512081, 30);
INSERT INTO public.block_keys VALUES (-6355936211082328372, 5);
INSERT INTO public.block_keys VALUES (-6355936211082328372, 17);
INSERT INTO public.block_keys VALUES (-6309943921839740560, 18);
INSERT INTO public.block_keys VALUES (-6215067034360909442, 19);
INSERT INTO public.block_keys VALUES (-6209364119348883350, 3);
INSERT INTO public.block_keys VALUES (-6209364119348883350, 14);
INSERT INTO public.block_keys VALUES (-6021269876076033109, 2);
INSERT INTO public.block_keys VALUES (-6021269876076033109, 13);
INSERT INTO public.block_keys VALUES (-6021269876076033109, 27);
INSERT INTO public.block_keys VALUES (-6013394420439406538, 2);
INSERT INTO public.block_keys VALUES (-6013394420439406538, 13);
INSERT INTO public.block_keys VALUES (-6010562413703377559, 5);
INSERT INTO public.block_keys VALUES (-6010562413703377559, 17);
INSERT INTO public.block_keys VALUES (-5963871181629294190, 17);
INSERT INTO public.block_keys VALUES (-5810747639863921615, 1);
INSERT INTO public.block_keys VALUES (-5791249771493772526, 28);
INSERT INTO public.block_keys VALUES (-5762669184818585667, 23);
INSERT INTO public.block_keys VALUES (-5681453959696365115, 10);
INSERT INTO public.block_keys VALUES (-5681453959696365115, 24);
INSERT INTO public.block_keys VALUES (-5661963696663555058, 21);
INSERT INTO public.block_keys VALUES (-5448491751918018846, 29);
INSERT INTO public.block_keys VALUES (-5438262003842393945, 6);
INSERT INTO public.block_keys VALUES (-5438262003842393945, 30);
INSERT INTO public.block_keys VALUES (-5390024905544273573, 14);
INSERT INTO public.block_keys VALUES (-5358480618202174145, 22);
INSERT INTO public.block_keys VALUES (-5343613998156951344, 19);
INSERT INTO public.block_keys VALUES (-5334763829489728180, 13);
INSERT INTO public.block_keys VALUES (-5258532422663100104, 21);
INSERT INTO public.block_keys VALUES (-5248454366472213540, 18);
INSERT INTO public.block_keys VALUES (-5124490376604859496, 17);
INSERT INTO public.block_keys VALUES (-4924957168639620450, 8);
INSERT INTO public.block_keys VALUES (-4916802045482786288, 19);
INSERT INTO public.block_keys VALUES (-4698554506106154048, 7);
INSERT INTO public.block_keys VALUES (-4698554506106154048, 20);
INSERT INTO public.block_keys VALUES (-4694556003364009324, 14);
INSERT INTO public.block_keys VALUES (-4538451976330427403, 11);
INSERT INTO public.block_keys VALUES (-4538451976330427403, 12);
INSERT INTO public.block_keys VALUES (-4493479707575442064, 7);
INSERT INTO public.block_keys VALUES (-4493479707575442064, 20);
INSERT INTO public.block_keys VALUES (-4478450774730086023, 10);
INSERT INTO public.block_keys VALUES (-4478450774730086023, 24);
INSERT INTO public.block_keys VALUES (-4448707817735858778, 5);
INSERT INTO public.block_keys VALUES (-4448707817735858778, 17);
INSERT INTO public.block_keys VALUES (-4424718721298650365, 5);
INSERT INTO public.block_keys VALUES (-4424718721298650365, 17);
INSERT INTO public.block_keys VALUES (-4212771863480400327, 20);
INSERT INTO public.block_keys VALUES (-4175223265376887978, 1);
INSERT INTO public.block_keys VALUES (-4030272916946916877, 18);
INSERT INTO public.block_keys VALUES (-4016582174307074144, 18);
INSERT INTO public.block_keys VALUES (-3920494427400546890, 1);
INSERT INTO public.block_keys VALUES (-3869624478526438427, 1);
INSERT INTO public.block_keys VALUES (-3853107818922128482, 7);
INSERT INTO public.block_keys VALUES (-3853107818922128482, 20);
INSERT INTO public.block_keys VALUES (-3762748463748864020, 24);
INSERT INTO public.block_keys VALUES (-3733434456234611614, 14);
INSERT INTO public.block_keys VALUES (-3710094378595451428, 8);
INSERT INTO public.block_keys VALUES (-3685701793735232974, 21);
INSERT INTO public.block_keys VALUES (-3649838962213885336, 24);
INSERT INTO public.block_keys VALUES (-3647110794648734466, 9);
INSERT INTO public.block_keys VALUES (-3647110794648734466, 25);
INSERT INTO public.block_keys VALUES (-3601606311195764790, 27);
INSERT INTO public.block_keys VALUES (-3529475272139214090, 21);
INSERT INTO public.block_keys VALUES (-3527763826177602344, 23);
INSERT INTO public.block_keys VALUES (-3492148722009085412, 4);
INSERT INTO public.block_keys VALUES (-3492148722009085412, 16);
INSERT INTO public.block_keys VALUES (-3487569234675466558, 8);
INSERT INTO public.block_keys VALUES (-3399502165200646842, 15);
INSERT INTO public.block_keys VALUES (-3399502165200646842, 29);
INSERT INTO public.block_keys VALUES (-3330413126661248203, 4);
INSERT INTO public.block_keys VALUES (-3330413126661248203, 16);
INSERT INTO public.block_keys VALUES (-3312135707339916100, 21);
INSERT INTO public.block_keys VALUES (-3227917244830972726, 8);
INSERT INTO public.block_keys VALUES (-3220618767696892920, 14);
INSERT INTO public.block_keys VALUES (-3137582530063783628, 6);
INSERT INTO public.block_keys VALUES (-3018466135312812214, 7);
INSERT INTO public.block_keys VALUES (-3018466135312812214, 20);
INSERT INTO public.block_keys VALUES (-2816944308803514404, 21);
INSERT INTO public.block_keys VALUES (-2814817057314576518, 6);
INSERT INTO public.block_keys VALUES (-2814817057314576518, 30);
INSERT INTO public.block_keys VALUES (-2774822387417387580, 15);
INSERT INTO public.block_keys VALUES (-2718088776991201073, 3);
INSERT INTO public.block_keys VALUES (-2718088776991201073, 14);
INSERT INTO public.block_keys VALUES (-2718088776991201073, 28);
INSERT INTO public.block_keys VALUES (-2650990652721557881, 18);
INSERT INTO public.block_keys VALUES (-2633274178538056448, 18);
INSERT INTO public.block_keys VALUES (-2595788164437701356, 2);
INSERT INTO public.block_keys VALUES (-2595788164437701356, 13);
INSERT INTO public.block_keys VALUES (-2595788164437701356, 27);
INSERT INTO public.block_keys VALUES (-2423806580019692151, 22);
INSERT INTO public.block_keys VALUES (-2423165899564354956, 5);
INSERT INTO public.block_keys VALUES (-2423165899564354956, 17);
INSERT INTO public.block_keys VALUES (-2416850141885717494, 10);
INSERT INTO public.block_keys VALUES (-2416850141885717494, 24);
INSERT INTO public.block_keys VALUES (-2394494480359215602, 21);
INSERT INTO public.block_keys VALUES (-2376072074742846358, 10);
INSERT INTO public.block_keys VALUES (-2376072074742846358, 24);
INSERT INTO public.block_keys VALUES (-2352590653558850940, 26);
INSERT INTO public.block_keys VALUES (-2302099418979038341, 24);
INSERT INTO public.block_keys VALUES (-2299351760803619532, 13);
INSERT INTO public.block_keys VALUES (-2297153546724729482, 23);
INSERT INTO public.block_keys VALUES (-2236012241640922511, 15);
INSERT INTO public.block_keys VALUES (-2194533420105669384, 19);
INSERT INTO public.block_keys VALUES (-2172463166032088350, 18);
INSERT INTO public.block_keys VALUES (-2124811494028057631, 13);
INSERT INTO public.block_keys VALUES (-2083595686766045249, 6);
INSERT INTO public.block_keys VALUES (-2046898580739429134, 21);
INSERT INTO public.block_keys VALUES (-1932150668043322850, 7);
INSERT INTO public.block_keys VALUES (-1932150668043322850, 20);
INSERT INTO public.block_keys VALUES (-1847303165572288545, 17);
INSERT INTO public.block_keys VALUES (-1743039288082428163, 9);
INSERT INTO public.block_keys VALUES (-1743039288082428163, 25);
INSERT INTO public.block_keys VALUES (-1728018616425508626, 3);
INSERT INTO public.block_keys VALUES (-1728018616425508626, 14);
INSERT INTO public.block_keys VALUES (-1684268705585425542, 11);
INSERT INTO public.block_keys VALUES (-1684268705585425542, 12);
INSERT INTO public.block_keys VALUES (-1684268705585425542, 26);
INSERT INTO public.block_keys VALUES (-1593128516567543045, 4);
INSERT INTO public.block_keys VALUES (-1593128516567543045, 16);
INSERT INTO public.block_keys VALUES (-1559431531788753441, 9);
INSERT INTO public.block_keys VALUES (-1559431531788753441, 25);
INSERT INTO public.block_keys VALUES (-1439445948056490532, 20);
INSERT INTO public.block_keys VALUES (-1292705749044912750, 11);
INSERT INTO public.block_keys VALUES (-1292705749044912750, 12);
INSERT INTO public.block_keys VALUES (-1239962398737608196, 19);
INSERT INTO public.block_keys VALUES (-1121052513959312260, 17);
INSERT INTO public.block_keys VALUES (-1037074334039752312, 19);
INSERT INTO public.block_keys VALUES (-928039724528154396, 23);
INSERT INTO public.block_keys VALUES (-855359241456307341, 17);
INSERT INTO public.block_keys VALUES (-843424122375331078, 14);
INSERT INTO public.block_keys VALUES (-793503312769690880, 1);
INSERT INTO public.block_keys VALUES (-786812702522349862, 20);
INSERT INTO public.block_keys VALUES (-670989006800622231, 5);
INSERT INTO public.block_keys VALUES (-670989006800622231, 17);
INSERT INTO public.block_keys VALUES (-546210709182849490, 20);
INSERT INTO public.block_keys VALUES (-454857888890467570, 3);
INSERT INTO public.block_keys VALUES (-454857888890467570, 14);
INSERT INTO public.block_keys VALUES (-454857888890467570, 28);
INSERT INTO public.block_keys VALUES (-297656077089316834, 5);
INSERT INTO public.block_keys VALUES (-297656077089316834, 17);
INSERT INTO public.block_keys VALUES (-268276098277120414, 15);
INSERT INTO public.block_keys VALUES (-108999731098396371, 24);
INSERT INTO public.block_keys VALUES (-100359547161356606, 7);
INSERT INTO public.block_keys VALUES (-100359547161356606, 20);
INSERT INTO public.block_keys VALUES (114378660713567154, 10);
INSERT INTO public.block_keys VALUES (114378660713567154, 24);
INSERT INTO public.block_keys VALUES (240257567562907452, 11);
INSERT INTO public.block_keys VALUES (240257567562907452, 12);
INSERT INTO public.block_keys VALUES (240257567562907452, 26);
INSERT INTO public.block_keys VALUES (246233776929174264, 3);
INSERT INTO public.block_keys VALUES (246233776929174264, 14);
INSERT INTO public.block_keys VALUES (275884754818451145, 1);
INSERT INTO public.block_keys VALUES (343099561985522929, 3);
INSERT INTO public.block_keys VALUES (343099561985522929, 14);
INSERT INTO public.block_keys VALUES (358608460880161040, 10);
INSERT INTO public.block_keys VALUES (358608460880161040, 24);
INSERT INTO public.block_keys VALUES (393577096009042330, 2);
INSERT INTO public.block_keys VALUES (393577096009042330, 13);
INSERT INTO public.block_keys VALUES (448126015114079651, 24);
INSERT INTO public.block_keys VALUES (528260651795745137, 3);
INSERT INTO public.block_keys VALUES (528260651795745137, 14);
INSERT INTO public.block_keys VALUES (528260651795745137, 28);
INSERT INTO public.block_keys VALUES (584675249977742012, 1);
INSERT INTO public.block_keys VALUES (681853447803946476, 18);
INSERT INTO public.block_keys VALUES (716467605576149190, 21);
INSERT INTO public.block_keys VALUES (792777461160821531, 10);
INSERT INTO public.block_keys VALUES (792777461160821531, 24);
INSERT INTO public.block_keys VALUES (838355996006844392, 1);
INSERT INTO public.block_keys VALUES (876416911205825880, 4);
INSERT INTO public.block_keys VALUES (876416911205825880, 15);
INSERT INTO public.block_keys VALUES (876416911205825880, 16);
INSERT INTO public.block_keys VALUES (916590723797838013, 21);
INSERT INTO public.block_keys VALUES (923439688373311884, 2);
INSERT INTO public.block_keys VALUES (923439688373311884, 13);
INSERT INTO public.block_keys VALUES (923439688373311884, 27);
INSERT INTO public.block_keys VALUES (1020070323314245772, 8);
INSERT INTO public.block_keys VALUES (1128692909564387922, 5);
INSERT INTO public.block_keys VALUES (1128692909564387922, 17);
INSERT INTO public.block_keys VALUES (1160090519870497098, 9);
INSERT INTO public.block_keys VALUES (1160090519870497098, 25);
INSERT INTO public.block_keys VALUES (1181780872321878950, 11);
INSERT INTO public.block_keys VALUES (1181780872321878950, 12);
INSERT INTO public.block_keys VALUES (1215363338713630879, 18);
INSERT INTO public.block_keys VALUES (1271221809791338164, 13);
INSERT INTO public.block_keys VALUES (1409528164205829136, 22);
INSERT INTO public.block_keys VALUES (1539027377534769537, 1);
INSERT INTO public.block_keys VALUES (1621111155131819892, 9);
INSERT INTO public.block_keys VALUES (1621111155131819892, 25);
INSERT INTO public.block_keys VALUES (1807910314704708302, 9);
INSERT INTO public.block_keys VALUES (1807910314704708302, 25);
INSERT INTO public.block_keys VALUES (1821709292452431132, 2);
INSERT INTO public.block_keys VALUES (1821709292452431132, 13);
INSERT INTO public.block_keys VALUES (1821709292452431132, 27);
INSERT INTO public.block_keys VALUES (1851224142874946022, 9);
INSERT INTO public.block_keys VALUES (1851224142874946022, 25);
INSERT INTO public.block_keys VALUES (1873642489141424150, 8);
INSERT INTO public.block_keys VALUES (1912846020068456089, 21);
INSERT INTO public.block_keys VALUES (2034295553484828536, 2);
INSERT INTO public.block_keys VALUES (2034295553484828536, 13);
INSERT INTO public.block_keys VALUES (2072662750561354864, 4);
INSERT INTO public.block_keys VALUES (2072662750561354864, 16);
INSERT INTO public.block_keys VALUES (2121874591918458254, 5);
INSERT INTO public.block_keys VALUES (2121874591918458254, 17);
INSERT INTO public.block_keys VALUES (2219155100319348453, 8);
INSERT INTO public.block_keys VALUES (2221086799517614430, 21);
INSERT INTO public.block_keys VALUES (2337666963743849366, 22);
INSERT INTO public.block_keys VALUES (2437958233617425759, 7);
INSERT INTO public.block_keys VALUES (2437958233617425759, 20);
INSERT INTO public.block_keys VALUES (2507678166155261376, 15);
INSERT INTO public.block_keys VALUES (2507678166155261376, 29);
INSERT INTO public.block_keys VALUES (2509873528663584263, 23);
INSERT INTO public.block_keys VALUES (2635429185590405847, 15);
INSERT INTO public.block_keys VALUES (2635429185590405847, 29);
INSERT INTO public.block_keys VALUES (2672648269692418218, 15);
INSERT INTO public.block_keys VALUES (2760764725262300322, 9);
INSERT INTO public.block_keys VALUES (2760764725262300322, 25);
INSERT INTO public.block_keys VALUES (2761556115562077001, 2);
INSERT INTO public.block_keys VALUES (2761556115562077001, 13);
INSERT INTO public.block_keys VALUES (2761556115562077001, 27);
INSERT INTO public.block_keys VALUES (2812656480483628150, 6);
INSERT INTO public.block_keys VALUES (2812656480483628150, 30);
INSERT INTO public.block_keys VALUES (2879821852508361734, 3);
INSERT INTO public.block_keys VALUES (2879821852508361734, 14);
INSERT INTO public.block_keys VALUES (2916006248652560434, 3);
INSERT INTO public.block_keys VALUES (2916006248652560434, 14);
INSERT INTO public.block_keys VALUES (2916006248652560434, 28);
INSERT INTO public.block_keys VALUES (2920482578947507904, 13);
INSERT INTO public.block_keys VALUES (2958729142938572184, 17);
INSERT INTO public.block_keys VALUES (2961273662461762662, 24);
INSERT INTO public.block_keys VALUES (2986073151218657554, 22);
INSERT INTO public.block_keys VALUES (3094549479186009412, 23);
INSERT INTO public.block_keys VALUES (3101559361043864778, 24);
INSERT INTO public.block_keys VALUES (3105082923538478890, 11);
INSERT INTO public.block_keys VALUES (3105082923538478890, 12);
INSERT INTO public.block_keys VALUES (3105082923538478890, 26);
INSERT INTO public.block_keys VALUES (3229699675608145067, 19);
INSERT INTO public.block_keys VALUES (3262947891784995964, 17);
INSERT INTO public.block_keys VALUES (3342556970524967774, 22);
INSERT INTO public.block_keys VALUES (3371920739043185811, 10);
INSERT INTO public.block_keys VALUES (3371920739043185811, 24);
INSERT INTO public.block_keys VALUES (3394223053019506070, 1);
INSERT INTO public.block_keys VALUES (3436983278767321154, 3);
INSERT INTO public.block_keys VALUES (3436983278767321154, 14);
INSERT INTO public.block_keys VALUES (3606529428991382993, 6);
INSERT INTO public.block_keys VALUES (3606529428991382993, 30);
INSERT INTO public.block_keys VALUES (3615754163015787177, 14);
INSERT INTO public.block_keys VALUES (3661990140751774726, 4);
INSERT INTO public.block_keys VALUES (3661990140751774726, 15);
INSERT INTO public.block_keys VALUES (3661990140751774726, 16);
INSERT INTO public.block_keys VALUES (3671246190322037579, 3);
INSERT INTO public.block_keys VALUES (3671246190322037579, 14);
INSERT INTO public.block_keys VALUES (3671246190322037579, 28);
INSERT INTO public.block_keys VALUES (3847079441768018060, 2);
INSERT INTO public.block_keys VALUES (3847079441768018060, 13);
INSERT INTO public.block_keys VALUES (3847079441768018060, 27);
INSERT INTO public.block_keys VALUES (3879770362490298780, 24);
INSERT INTO public.block_keys VALUES (3928524446911590976, 19);
INSERT INTO public.block_keys VALUES (4123918308394927434, 23);
INSERT INTO public.block_keys VALUES (4124545529380555134, 10);
INSERT INTO public.block_keys VALUES (4124545529380555134, 24);
INSERT INTO public.block_keys VALUES (4320991981825882202, 13);
INSERT INTO public.block_keys VALUES (4538547817414354542, 22);
INSERT INTO public.block_keys VALUES (4567582907809813456, 4);
INSERT INTO public.block_keys VALUES (4567582907809813456, 15);
INSERT INTO public.block_keys VALUES (4567582907809813456, 16);
INSERT INTO public.block_keys VALUES (4743141531065055964, 7);
INSERT INTO public.block_keys VALUES (4743141531065055964, 20);
INSERT INTO public.block_keys VALUES (4829337301769256082, 14);
INSERT INTO public.block_keys VALUES (4872567417106240489, 22);
INSERT INTO public.block_keys VALUES (5032742118723079794, 3);
INSERT INTO public.block_keys VALUES (5032742118723079794, 14);
INSERT INTO public.block_keys VALUES (5032742118723079794, 28);
INSERT INTO public.block_keys VALUES (5052624862765154058, 2);
INSERT INTO public.block_keys VALUES (5052624862765154058, 13);
INSERT INTO public.block_keys VALUES (5068969281335917076, 11);
INSERT INTO public.block_keys VALUES (5068969281335917076, 12);
INSERT INTO public.block_keys VALUES (5282557400060226249, 4);
INSERT INTO public.block_keys VALUES (5282557400060226249, 16);
INSERT INTO public.block_keys VALUES (5313878754417018280, 3);
INSERT INTO public.block_keys VALUES (5313878754417018280, 14);
INSERT INTO public.block_keys VALUES (5313878754417018280, 28);
INSERT INTO public.block_keys VALUES (5329267836009858463, 8);
INSERT INTO public.block_keys VALUES (5422786946045791121, 9);
INSERT INTO public.block_keys VALUES (5422786946045791121, 25);
INSERT INTO public.block_keys VALUES (5441636663014758184, 13);
INSERT INTO public.block_keys VALUES (5487009832234909290, 18);
INSERT INTO public.block_keys VALUES (5514579864014699831, 9);
INSERT INTO public.block_keys VALUES (5514579864014699831, 25);
INSERT INTO public.block_keys VALUES (5542112792970213396, 18);
INSERT INTO public.block_keys VALUES (5561196692562241930, 23);
INSERT INTO public.block_keys VALUES (5601016205512908494, 1);
INSERT INTO public.block_keys VALUES (5631328189077708712, 18);
INSERT INTO public.block_keys VALUES (5656225199189669063, 23);
INSERT INTO public.block_keys VALUES (5670167935386465966, 7);
INSERT INTO public.block_keys VALUES (5670167935386465966, 20);
INSERT INTO public.block_keys VALUES (5987334011787338266, 10);
INSERT INTO public.block_keys VALUES (5987334011787338266, 24);
INSERT INTO public.block_keys VALUES (5992104258107972018, 11);
INSERT INTO public.block_keys VALUES (5992104258107972018, 12);
INSERT INTO public.block_keys VALUES (6018749308237435367, 8);
INSERT INTO public.block_keys VALUES (6061317858350563843, 20);
INSERT INTO public.block_keys VALUES (6074422521379701834, 6);
INSERT INTO public.block_keys VALUES (6095846445553995772, 4);
INSERT INTO public.block_keys VALUES (6095846445553995772, 15);
INSERT INTO public.block_keys VALUES (6095846445553995772, 16);
INSERT INTO public.block_keys VALUES (6095846445553995772, 29);
INSERT INTO public.block_keys VALUES (6117772633286152817, 7);
INSERT INTO public.block_keys VALUES (6117772633286152817, 20);
INSERT INTO public.block_keys VALUES (6119652445512545018, 20);
INSERT INTO public.block_keys VALUES (6137566024296898844, 7);
INSERT INTO public.block_keys VALUES (6137566024296898844, 20);
INSERT INTO public.block_keys VALUES (6197388445725240188, 21);
INSERT INTO public.block_keys VALUES (6214110165935211812, 28);
INSERT INTO public.block_keys VALUES (6214462309738351298, 6);
INSERT INTO public.block_keys VALUES (6214462309738351298, 30);
INSERT INTO public.block_keys VALUES (6231589568347139697, 17);
INSERT INTO public.block_keys VALUES (6250116478041413044, 10);
INSERT INTO public.block_keys VALUES (6250116478041413044, 24);
INSERT INTO public.block_keys VALUES (6289287697309135302, 22);
INSERT INTO public.block_keys VALUES (6343311074085331476, 6);
INSERT INTO public.block_keys VALUES (6343311074085331476, 30);
INSERT INTO public.block_keys VALUES (6453164056624028160, 2);
INSERT INTO public.block_keys VALUES (6453164056624028160, 13);
INSERT INTO public.block_keys VALUES (6470342291821151176, 2);
INSERT INTO public.block_keys VALUES (6470342291821151176, 13);
INSERT INTO public.block_keys VALUES (6483940670443377575, 21);
INSERT INTO public.block_keys VALUES (6513367450049868256, 11);
INSERT INTO public.block_keys VALUES (6513367450049868256, 12);
INSERT INTO public.block_keys VALUES (6531060188872452250, 11);
INSERT INTO public.block_keys VALUES (6531060188872452250, 12);
INSERT INTO public.block_keys VALUES (6531060188872452250, 26);
INSERT INTO public.block_keys VALUES (6577739637466987380, 20);
INSERT INTO public.block_keys VALUES (6662911924080892942, 8);
INSERT INTO public.block_keys VALUES (6696812305275582469, 19);
INSERT INTO public.block_keys VALUES (6731670362081707892, 23);
INSERT INTO public.block_keys VALUES (6820021381289052297, 7);
INSERT INTO public.block_keys VALUES (6820021381289052297, 20);
INSERT INTO public.block_keys VALUES (6873013776533966631, 7);
INSERT INTO public.block_keys VALUES (6873013776533966631, 20);
INSERT INTO public.block_keys VALUES (6879512170480255748, 6);
INSERT INTO public.block_keys VALUES (6879512170480255748, 30);
INSERT INTO public.block_keys VALUES (6928114348929559513, 13);
INSERT INTO public.block_keys VALUES (7092713694780409054, 16);
INSERT INTO public.block_keys VALUES (7144620321654241575, 21);
INSERT INTO public.block_keys VALUES (7148517701681522114, 19);
INSERT INTO public.block_keys VALUES (7200266622575164671, 4);
INSERT INTO public.block_keys VALUES (7200266622575164671, 15);
INSERT INTO public.block_keys VALUES (7200266622575164671, 16);
INSERT INTO public.block_keys VALUES (7200266622575164671, 29);
INSERT INTO public.block_keys VALUES (7230379183964885595, 8);
INSERT INTO public.block_keys VALUES (7308502372236887156, 12);
INSERT INTO public.block_keys VALUES (7322860978061759058, 11);
INSERT INTO public.block_keys VALUES (7322860978061759058, 12);
INSERT INTO public.block_keys VALUES (7359000150099117984, 4);
INSERT INTO public.block_keys VALUES (7359000150099117984, 16);
INSERT INTO public.block_keys VALUES (7410754036063026373, 11);
INSERT INTO public.block_keys VALUES (7410754036063026373, 12);
INSERT INTO public.block_keys VALUES (7410754036063026373, 26);
INSERT INTO public.block_keys VALUES (7428054124381896160, 11);
INSERT INTO public.block_keys VALUES (7428054124381896160, 12);
INSERT INTO public.block_keys VALUES (7428054124381896160, 26);
INSERT INTO public.block_keys VALUES (7580379098828913354, 1);
INSERT INTO public.block_keys VALUES (7686394816401619448, 26);
INSERT INTO public.block_keys VALUES (7732292208062990792, 10);
INSERT INTO public.block_keys VALUES (7732292208062990792, 24);
INSERT INTO public.block_keys VALUES (8011582375217334732, 14);
INSERT INTO public.block_keys VALUES (8232566316135443269, 19);
INSERT INTO public.block_keys VALUES (8329737517525503959, 2);
INSERT INTO public.block_keys VALUES (8329737517525503959, 13);
INSERT INTO public.block_keys VALUES (8443988230602376034, 4);
INSERT INTO public.block_keys VALUES (8443988230602376034, 15);
INSERT INTO public.block_keys VALUES (8443988230602376034, 16);
INSERT INTO public.block_keys VALUES (8443988230602376034, 29);
INSERT INTO public.block_keys VALUES (8472154724204656090, 20);
INSERT INTO public.block_keys VALUES (8629224108128858814, 8);
INSERT INTO public.block_keys VALUES (8655873745454024128, 23);
INSERT INTO public.block_keys VALUES (8673389827163934358, 1);
INSERT INTO public.block_keys VALUES (8768686961257299349, 5);
INSERT INTO public.block_keys VALUES (8768686961257299349, 17);
INSERT INTO public.block_keys VALUES (8800582419787748526, 17);
INSERT INTO public.block_keys VALUES (8895558564099027608, 18);
INSERT INTO public.block_keys VALUES (8895558564099027608, 19);
INSERT INTO public.block_keys VALUES (9053896659377043808, 13);
INSERT INTO public.block_keys VALUES (9093043274435268048, 21);
INSERT INTO public.block_keys VALUES (9106178235010822475, 11);
INSERT INTO public.block_keys VALUES (9106178235010822475, 12);
INSERT INTO public.block_keys VALUES (9106178235010822475, 26);
INSERT INTO public.block_keys VALUES (9146151628612056509, 18);
INSERT INTO public.block_keys VALUES (-9136405428916486642, 34);
INSERT INTO public.block_keys VALUES (-9108707137047000582, 33);
INSERT INTO public.block_keys VALUES (-8923345324385357984, 33);
INSERT INTO public.block_keys VALUES (-8242847608701071331, 31);
INSERT INTO public.block_keys VALUES (-8242137747054852323, 34);
INSERT INTO public.block_keys VALUES (-7940493349948944928, 33);
INSERT INTO public.block_keys VALUES (-7667797825651037304, 33);
INSERT INTO public.block_keys VALUES (-7442251040351794101, 33);
INSERT INTO public.block_keys VALUES (-7099107710000726042, 33);
INSERT INTO public.block_keys VALUES (-6669201468785073896, 32);
INSERT INTO public.block_keys VALUES (-6475816705244439784, 33);
INSERT INTO public.block_keys VALUES (-6466561470872968092, 34);
INSERT INTO public.block_keys VALUES (-6309943921839740560, 32);
INSERT INTO public.block_keys VALUES (-5358480618202174145, 33);
INSERT INTO public.block_keys VALUES (-5248454366472213540, 32);
INSERT INTO public.block_keys VALUES (-4924957168639620450, 34);
INSERT INTO public.block_keys VALUES (-4030272916946916877, 32);
INSERT INTO public.block_keys VALUES (-4016582174307074144, 32);
INSERT INTO public.block_keys VALUES (-3710094378595451428, 34);
INSERT INTO public.block_keys VALUES (-3487569234675466558, 34);
INSERT INTO public.block_keys VALUES (-3399502165200646842, 31);
INSERT INTO public.block_keys VALUES (-3227917244830972726, 34);
INSERT INTO public.block_keys VALUES (-2774822387417387580, 31);
INSERT INTO public.block_keys VALUES (-2650990652721557881, 32);
INSERT INTO public.block_keys VALUES (-2633274178538056448, 32);
INSERT INTO public.block_keys VALUES (-2423806580019692151, 33);
INSERT INTO public.block_keys VALUES (-2236012241640922511, 31);
INSERT INTO public.block_keys VALUES (-2172463166032088350, 32);
INSERT INTO public.block_keys VALUES (-679147474995101288, 34);
INSERT INTO public.block_keys VALUES (-394568431083140414, 34);
INSERT INTO public.block_keys VALUES (-268276098277120414, 31);
INSERT INTO public.block_keys VALUES (-209494642952486190, 34);
INSERT INTO public.block_keys VALUES (196658706149823010, 34);
INSERT INTO public.block_keys VALUES (681853447803946476, 32);
INSERT INTO public.block_keys VALUES (876416911205825880, 31);
INSERT INTO public.block_keys VALUES (1020070323314245772, 34);
INSERT INTO public.block_keys VALUES (1215363338713630879, 32);
INSERT INTO public.block_keys VALUES (1329059319584480618, 34);
INSERT INTO public.block_keys VALUES (1409528164205829136, 33);
INSERT INTO public.block_keys VALUES (1873642489141424150, 34);
INSERT INTO public.block_keys VALUES (2219155100319348453, 34);
INSERT INTO public.block_keys VALUES (2337666963743849366, 33);
INSERT INTO public.block_keys VALUES (2507678166155261376, 31);
INSERT INTO public.block_keys VALUES (2635429185590405847, 31);
INSERT INTO public.block_keys VALUES (2672648269692418218, 31);
INSERT INTO public.block_keys VALUES (2986073151218657554, 33);
INSERT INTO public.block_keys VALUES (3342556970524967774, 33);
INSERT INTO public.block_keys VALUES (3661990140751774726, 31);
INSERT INTO public.block_keys VALUES (3868316765856694970, 34);
INSERT INTO public.block_keys VALUES (4538547817414354542, 33);
INSERT INTO public.block_keys VALUES (4567582907809813456, 31);
INSERT INTO public.block_keys VALUES (4872567417106240489, 33);
INSERT INTO public.block_keys VALUES (5329267836009858463, 34);
INSERT INTO public.block_keys VALUES (5487009832234909290, 32);
INSERT INTO public.block_keys VALUES (5542112792970213396, 32);
INSERT INTO public.block_keys VALUES (5631328189077708712, 32);
INSERT INTO public.block_keys VALUES (6018749308237435367, 34);
INSERT INTO public.block_keys VALUES (6095846445553995772, 31);
INSERT INTO public.block_keys VALUES (6220944493737900873, 34);
INSERT INTO public.block_keys VALUES (6289287697309135302, 33);
INSERT INTO public.block_keys VALUES (6662911924080892942, 34);
INSERT INTO public.block_keys VALUES (7200266622575164671, 31);
INSERT INTO public.block_keys VALUES (7230379183964885595, 34);
INSERT INTO public.block_keys VALUES (8443988230602376034, 31);
INSERT INTO public.block_keys VALUES (8629224108128858814, 34);
INSERT INTO public.block_keys VALUES (8895558564099027608, 32);
INSERT INTO public.block_keys VALUES (8996491493415173453, 34);
INSERT INTO public.block_keys VALUES (9146151628612056509, 32);


--
-- Data for Name: bylines; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.bylines VALUES (1, '["2011ccdb78558d4d",2011,["滴灌","灌条","条件","件下","下高","高寒","寒草","草甸","甸磷","磷吸","吸收","收的","的建","建模","模与","与分","model","phosp","uptak","alpin","meado","drip","irrig","激光","光熔","熔覆","疲劳","劳寿","寿命","钛合","合金"],"土 壤 科 学 通 报",[{"family":"郭","given":"玲军"},{"family":"李","given":"玲建"},{"family":"陈","given":"海"},{"family":"王","given":"华燕"},{"family":"李","given":"敏文"}],["","","","",""],[["栖霞","霞湾","湾大"],["栖霞","霞湾","湾大"],["栖霞","霞湾","湾大"],["栖霞","霞湾","湾大"],["栖霞","霞湾","湾大"]],[[["guo l",1.8],["guo lingjun",2.8]],[["li l",1.0],["li lingjian",3.0]],[["chen h",1.0],["chen hai",1.6]],[["wang h",1.0],["wang huayan",2.5]],[["li m",1.0],["li minwen",3.0]]]]');
INSERT INTO public.bylines VALUES (3, '["200802a595884479",2008,["overr","title","ion","impla","grain","size","stain","steel","离子","子注","注入","晶粒","粒尺","尺寸","不锈","锈钢"],"材 料 工 程 通 报",[{"family":"刘","given":"建","other_names":["LIU Jian"]},{"family":"刘","given":"文红","other_names":["LIU Wenhong"]}],["",""],[["云岫","岫大"],["云岫","岫大"]],[[["liu j",1.0],["liu jian",1.3]],[["liu w",1.0],["liu wenhong",3.0]]]]');
INSERT INTO public.bylines VALUES (4, '["2016794892abd11f",2016,["秋冬","冬运","运动","动员","员水","水中","中运","动后","后睡","睡眠","眠质","质量","量测","测定","定方","法的","的比","比较"],"康 复 医 学 通 报",[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],["","","",""],[["临溪","溪大"],["临溪","溪大"],["临溪","溪大"],["临溪","溪大"]],[[["zhang h",1.0],["zhang huayu",2.5]],[["wang w",1.0],["wang wenwei",2.8]],[["wu z",1.3],["wu zhi",1.4]],[["chen z",1.0],["chen zhi",1.3]]]]');
INSERT INTO public.bylines VALUES (5, '["2023b14d755b34c2",2023,["喷丸","丸强","强化","化条","条件","件下","下钛","钛合","合金","金导","导热","热性","性能","能的","的建","建模","模与","与分","model","therm","condu","titan","alloy","shot","peeni"],"材 料 工 程 学 报",[{"family":"王","given":"红","other_names":["WANG Hong"]},{"family":"刘","given":"红","other_names":["LIU Hong"]},{"family":"杨","given":"文晓","other_names":["YANG Wenxiao"]}],["","",""],[["望川","川大"],["望川","川大"],["望川","川大"]],[[["wang h",1.0],["wang hong",1.3]],[["liu h",1.0],["liu hong",1.3]],[["yang w",1.3],["yang wenxiao",2.8]]]]');
INSERT INTO public.bylines VALUES (6, '["2023af31161c7c01",2023,["苹果","果园","园绿","绿肥","肥与","与根","根系","系生","生长","长关","关系","系的","的系","系统","统评","评价"],"土 壤 科 学 年 会",[{"family":"李","given":"欣","other_names":["LI Xin"]},{"family":"杨","given":"欣军","other_names":["YANG Xinjun"]}],["",""],[["云岫","岫大"],["云岫","岫大"]],[[["li x",1.0],["li xin",1.3]],[["yang x",1.3],["yang xinjun",2.5]]]]');
INSERT INTO public.bylines VALUES (7, '["20137871ae3804a9",2013,["离子","子注","注入","入条","条件","件下","下钛","钛合","合金","金导","导热","热性","性能","能的","的建","建模","模与","与分","model","therm","condu","titan","alloy","ion","impla"],"材 料 工 程 学 报",[{"family":"周","given":"华军","other_names":["ZHOU Huajun"]},{"family":"王","given":"建","other_names":["WANG Jian"]},{"family":"郭","given":"志海","other_names":["GUO Zhihai"]},{"family":"周","given":"敏","other_names":["ZHOU Min"]},{"family":"黄","given":"磊","other_names":["HUANG Lei"]}],["","","","",""],[["云岫","岫大"],["云岫","岫大"],["云岫","岫大"],["云岫","岫大"],["云岫","岫大"]],[[["zhou h",1.6],["zhou huajun",2.5]],[["wang j",1.0],["wang jian",1.3]],[["guo z",1.8],["guo zhihai",3.0]],[["zhou m",1.6],["zhou min",1.3]],[["huang l",1.3],["huang lei",1.4]]]]');
INSERT INTO public.bylines VALUES (8, '["2021a1c22e0ba6d4",2021,["退火","火处","处理","理条","条件","件下","下陶","陶瓷","瓷涂","涂层","层硬","硬度","度的","的建","建模","模与","与分","model","hardn","ceram","coati","annea"],"材 料 工 程 通 报",[{"family":"陈","given":"敏","other_names":["CHEN Min"]}],[""],[["青澜","澜大"]],[[["chen m",1.0],["chen min",1.3]]]]');
INSERT INTO public.bylines VALUES (9, '["2018570aeed6b2ad",2018,["一种","种众","众包","包过","过程","程中","中检","检索","索准","准确","确率","率的","的监","监测","测装","装置","置及","及方","专利","利数","数据","据库"],"",[{"family":"孙","given":"建志","other_names":["SUN Jianzhi"]},{"family":"胡","given":"志红","other_names":["HU Zhihong"]},{"family":"赵","given":"静军","other_names":["ZHAO Jingjun"]}],["","",""],[[],[],[]],[[["sun j",1.6],["sun jianzhi",2.7]],[["hu z",1.8],["hu zhihong",2.7]],[["zhao j",1.6],["zhao jingjun",2.2]]]]');
INSERT INTO public.bylines VALUES (10, '["202396dea48c135e",2023,["水中","中运","运动","动对","对夜","夜班","班工","工人","人睡","睡眠","眠质","质量","量的","的影","aquat","exerc","sleep","quali","night","shift","worke"],"康 复 医 学 学 报",[{"family":"杨","given":"宇海","other_names":["YANG Yuhai"]}],[""],[["望川","川大"]],[[["yang y",1.3],["yang yuhai",2.8]]]]');
INSERT INTO public.bylines VALUES (11, '["202142f4f15e1463",2021,["crop","rotat","organ","carbo","apple","orcha","syste","revie"],"journal soil science",[{"family":"Smith","given":"Anna"},{"family":"Costa","given":"Elena"}],["",""],[["dunha"],["dunha"]],[[["smith a",1.8],["smith anna",0.8]],[["costa e",2.6],["costa elena",1.1]]]]');
INSERT INTO public.bylines VALUES (12, '["201681aa9ce252cc",2016,["春季","季运","运动","动员","员水","水中","中运","动后","后睡","睡眠","眠质","质量","量测","测定","定方","法的","的比","比较"],"康 复 医 学 通 报",[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],["","","",""],[["临溪","溪大"],["临溪","溪大"],["临溪","溪大"],["临溪","溪大"]],[[["zhang h",1.0],["zhang huayu",2.5]],[["wang w",1.0],["wang wenwei",2.8]],[["wu z",1.3],["wu zhi",1.4]],[["chen z",1.0],["chen zhi",1.3]]]]');
INSERT INTO public.bylines VALUES (13, '["2022134b0f519c74",2022,["crop","rotat","phosp","uptak","coast","wetla"],"journal soil science",[{"family":"Smith","given":"Maria"}],[""],[["brack"]],[[["smith m",1.8],["smith maria",0.5]]]]');
INSERT INTO public.bylines VALUES (14, '["2017112c0371d336",2017,["nitro","ferti","phosp","uptak","coast","wetla"],"journal soil science",[{"family":"Smith","given":"Peter"},{"family":"Moreau","given":"Sofia"},{"family":"Smith","given":"David"}],["","",""],[[],[],[]],[[["smith p",1.8],["smith peter",0.5]],[["moreau s",2.9],["moreau sofia",2.1]],[["smith d",1.8],["smith david",0.5]]]]');
INSERT INTO public.bylines VALUES (15, '["20205b834b2b8727",2020,["plasm","spray","chang","fatig","life","ceram","coati","three","year"],"advances materials engineering",[{"family":"Rossi","given":"David"},{"family":"García","given":"Elena"},{"family":"Smith","given":"Maria"},{"family":"Tanaka","given":"James"},{"family":"Smith","given":"Lucas"}],["","","","",""],[[],[],[],[],[]],[[["rossi d",2.6],["rossi david",0.5]],[["garcia e",2.0],["garcia elena",1.2]],[["smith m",1.8],["smith maria",0.5]],[["tanaka j",2.0],["tanaka james",0.6]],[["smith l",1.8],["smith lucas",2.3]]]]');
INSERT INTO public.bylines VALUES (16, '["2013e9fe179fa477",2013,["compa","measu","citat","count","facet","brows","libra"],"journal information studies",[{"family":"Smith","given":"Peter"},{"family":"O''Brien","given":"Claire"},{"family":"Jensen","given":"Omar"},{"family":"Dubois","given":"Sofia"}],["","","",""],[["alder"],["alder"],["alder"],["alder"]],[[["smith p",1.8],["smith peter",0.5]],[["obrien c",2.9],["obrien claire",1.5]],[["jensen o",2.6],["jensen omar",1.5]],[["dubois s",2.9],["dubois sofia",2.1]]]]');
INSERT INTO public.bylines VALUES (17, '["20151956543c3f94",2015,["query","expan","chang","catal","cost","rare","book","colle","three","year"],"journal information studies",[{"family":"Lindqvist","given":"Anna"},{"family":"García","given":"James"},{"family":"O''Brien","given":"Lucas"},{"family":"Costa","given":"Sofia"}],["","","",""],[[],[],[],[]],[[["lindqvist a",4.7],["lindqvist anna",0.5]],[["garcia j",2.0],["garcia james",0.6]],[["obrien l",2.9],["obrien lucas",2.1]],[["costa s",2.6],["costa sofia",2.3]]]]');
INSERT INTO public.bylines VALUES (18, '["2011ccdb78558d4d",2011,["滴灌","灌条","条件","件下","下高","高寒","寒草","草甸","甸磷","磷吸","吸收","收的","的建","建模","模与","与分"],"土 壤 科 学 通 报",[{"family":"郭","given":"玲军","other_names":["GUO Lingjun"]},{"family":"李","given":"玲建","other_names":["LI Lingjian"]},{"family":"陈","given":"海","other_names":["CHEN Hai"]},{"family":"王","given":"华燕","other_names":["WANG Huayan"]},{"family":"李","given":"敏文","other_names":["LI Minwen"]}],["","","","",""],[["临溪","溪大"],["临溪","溪大"],["临溪","溪大"],["临溪","溪大"],["临溪","溪大"]],[[["guo l",1.8],["guo lingjun",2.8]],[["li l",1.0],["li lingjian",3.0]],[["chen h",1.0],["chen hai",1.6]],[["wang h",1.0],["wang huayan",2.5]],[["li m",1.0],["li minwen",3.0]]]]');


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.changes VALUES (4, '2026-12-24 23:45:56.212924+00', 'live', NULL, 'article', '[["chinese_index","ZH000006"],["journals","oai:journals:6"]]', '[]', '4ce7fb85994208eb78307af0');
INSERT INTO public.changes VALUES (5, '2026-12-24 23:45:56.212925+00', 'live', NULL, 'article', '[["chinese_index","ZH000007"],["journals","oai:journals:7"]]', '[]', 'f770b3fb580614ac004c916c');
INSERT INTO public.changes VALUES (6, '2026-12-24 23:45:56.212926+00', 'live', NULL, 'conference_paper', '[["chinese_index","ZH000010"],["repository","oai:repository:10"]]', '[]', '865cdb277fe289f77e810a60');
INSERT INTO public.changes VALUES (7, '2026-12-24 23:45:56.212927+00', 'live', NULL, 'article', '[["chinese_index","ZH000011"],["journals","oai:journals:11"]]', '[]', '0abb7db96537e387a3812660');
INSERT INTO public.changes VALUES (9, '2026-12-24 23:45:56.212929+00', 'live', NULL, 'patent', '[["chinese_index","ZH000014"],["library","L00014"]]', '[]', 'ec32880c2c2cd6679b5cb57b');
INSERT INTO public.changes VALUES (10, '2026-12-24 23:45:56.21293+00', 'live', NULL, 'article', '[["chinese_index","ZH000017"],["journals","oai:journals:17"]]', '[]', 'a085fab9ee69af24a5e7db67');
INSERT INTO public.changes VALUES (11, '2026-12-24 23:45:56.212931+00', 'live', NULL, 'article', '[["citation_index","CI000001"],["journals","oai:journals:1"],["repository","oai:repository:1"]]', '[]', '83dadb31d9883e91b8a97895');
INSERT INTO public.changes VALUES (14, '2026-12-24 23:45:56.212934+00', 'live', NULL, 'article', '[["journals","oai:journals:9"]]', '[]', 'dcb8cc1595828e280525c5ce');
INSERT INTO public.changes VALUES (15, '2026-12-24 23:45:56.212935+00', 'live', NULL, 'article', '[["journals","oai:journals:12"]]', '[]', '9cb6040a84e69513ebf62fcb');
INSERT INTO public.changes VALUES (17, '2026-12-24 23:45:56.212937+00', 'live', NULL, 'article', '[["journals","oai:journals:16"]]', '[]', '9486f4b2ed6cedee1f8b50bc');
INSERT INTO public.changes VALUES (8, '2026-12-24 23:45:57.012022+00', 'live', NULL, 'article', '[["chinese_index","ZH000013"],["journals","oai:journals:13"]]', '[]', 'aca58951468c5d1ab1c2eadf');
INSERT INTO public.changes VALUES (12, '2026-12-24 23:45:57.012023+00', 'live', NULL, 'article', '[["chinese_index","ZH000005"],["journals","oai:journals:5"],["repository","oai:repository:5"]]', '[]', '8c1e58a67933003257595436');
INSERT INTO public.changes VALUES (13, '2026-12-24 23:45:57.012024+00', 'live', NULL, 'article', '[["citation_index","CI000008"],["journals","oai:journals:8"]]', '[]', '6fbf4a54a71ed0436b5078fe');
INSERT INTO public.changes VALUES (16, '2026-12-24 23:45:57.012025+00', 'live', NULL, 'article', '[["citation_index","CI000015"],["journals","oai:journals:15"]]', '[]', '49d7525cd219ce1b4277a88b');
INSERT INTO public.changes VALUES (18, '2026-12-24 23:45:58.609338+00', 'live', NULL, 'article', '[["chinese_index","ZH000003"]]', '[]', 'a1cff885109ec141de6b8fd5');
INSERT INTO public.changes VALUES (3, '2026-12-24 23:46:00.6592+00', 'live', NULL, 'article', '[["chinese_index","ZH000004"],["journals","oai:journals:4"],["repository","oai:repository:4"]]', '[]', '182233bb64c61ec6b86d5600');
INSERT INTO public.changes VALUES (1, '2026-12-24 23:46:03.011173+00', 'live', NULL, 'article', '[["chinese_index","ZH000002"],["journals","oai:journals:3"],["repository","oai:repository:3"]]', '[]', '47c4cb23968bbcc8d4016212');
INSERT INTO public.changes VALUES (2, '2026-12-24 23:46:03.011174+00', 'merged', 1, 'article', '[["journals","oai:journals:3"],["repository","oai:repository:3"]]', '[]', 'dbd0cc73e8a5bfa7116a058d');


--
-- Data for Name: common_articles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.common_articles VALUES (8882374743022413, 851198214775924247, 2);
INSERT INTO public.common_articles VALUES (1773335675193654269, 2596100865827952111, 1);
INSERT INTO public.common_articles VALUES (2197153957859325189, 3307420530792696489, 1);


--
-- Data for Name: crowded_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: decision_blocks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.decision_blocks VALUES (-7574322095678438513, 4);
INSERT INTO public.decision_blocks VALUES (-3477756048646923540, 4);


--
-- Data for Name: decision_records; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.decision_records VALUES (1, 0, 0, 2, NULL);
INSERT INTO public.decision_records VALUES (1, 1, 1, 13, NULL);
INSERT INTO public.decision_records VALUES (1, 2, 1, 27, NULL);
INSERT INTO public.decision_records VALUES (2, 0, 0, 3, NULL);
INSERT INTO public.decision_records VALUES (2, 1, 0, 14, NULL);
INSERT INTO public.decision_records VALUES (2, 2, 0, 28, NULL);
INSERT INTO public.decision_records VALUES (3, 0, 0, 1, NULL);
INSERT INTO public.decision_records VALUES (3, 1, 0, 13, NULL);
INSERT INTO public.decision_records VALUES (3, 2, 0, 27, NULL);
INSERT INTO public.decision_records VALUES (4, 0, 0, 3, '[{"family":"刘","given":"建","other_names":["LIU Jian"]},1]');
INSERT INTO public.decision_records VALUES (4, 1, 0, 14, '[{"family":"刘","given":"建","other_names":["LIU Jian"]},1]');
INSERT INTO public.decision_records VALUES (4, 2, 0, 28, '[{"family":"刘","given":"建","other_names":["LIU Jian"]},1]');


--
-- Data for Name: decisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.decisions VALUES (1, 'different', '', '', '', '', 'operator', '', '2026-12-24 23:45:58.502627+00', NULL, NULL, NULL);
INSERT INTO public.decisions VALUES (2, 'value', '', 'title', '', '', 'operator', '', '2026-12-24 23:46:00.413333+00', '"An overridden title"', NULL, NULL);
INSERT INTO public.decisions VALUES (3, 'same', '', '', '', '', 'operator', '', '2026-12-24 23:46:02.665136+00', NULL, NULL, NULL);
INSERT INTO public.decisions VALUES (4, 'rename person', '', '刘建 (1) is now Renamed, Made-Up', '', '', 'operator', '', '2026-12-24 23:46:07.990336+00', '["2026-12-24",[{"name":"Renamed, Made-Up","id":1,"given_name":{"family":"Renamed","given":"Made-Up"}}]]', NULL, NULL);
INSERT INTO public.decisions VALUES (5, 'same venue', '', 'Advances in Materials Engineering (1) and Journal of Information Studies (2) are one', '', '', 'operator', '', '2026-12-24 23:46:10.022252+00', '["2026-12-24",[{"name":"Advances in Materials Engineering","id":1,"namings":[{"name":"Advances in Materials Engineering","issn":["9992-1006"]}]},{"name":"Journal of Information Studies","id":2,"namings":[{"name":"Journal of Information Studies","issn":["9993-0005"]},{"name":"Jour Info Stud","issn":["9993-0005"]}]}]]', NULL, NULL);


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES (1, 'chinese_index', 1, 'export-1.txt', '48712e3bc105182c7e7b85da', '2026-12-24T23:45:55Z export-00000000000001.txt', 'records', '{}', '8330570567d9468a0eb46f64e456ced18420b3b289996eac8b5d78d77b680b4a', 3513, '2026-12-24 23:45:55.504711+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (2, 'citation_index', 2, 'week-1.ris', '1ab3440a96b3aa7cf5d1c0e0', '2026-12-24T23:45:55Z week-00000000000001.ris', 'records', '{}', 'd0e75b300573747d33bb790d5f1a1acb0d99ec47385484a05a61d3efafb11f0e', 382, '2026-12-24 23:45:55.556813+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (3, 'journals', 3, 'http://127.0.0.1:38043/oai?verb=ListRecords&metadataPrefix=oai_dc', 'a9ef511da784b77a4b746829', '2024-03-03T02:00:00Z', 'records', '{}', '6cec98c5eaa236bcb865bebc36dffed22513819e2e423d1a6b1ad9702415f968', 13986, '2026-12-24 23:45:55.605707+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (4, 'library', 4, 'accessions-1.csv', '3dd7ebbfdf0bab2b7dc4c9ab', '2026-12-24T23:45:55Z accessions-00000000000001.csv', 'records', '{}', '9bebd5ef3efde8a86a580440dfbefcc7aef177f220f3669ea87896fccb5521c6', 307, '2026-12-24 23:45:55.652543+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (5, 'repository', 5, 'http://127.0.0.1:45231/oai?verb=ListRecords&metadataPrefix=oai_dc', '3c067a71faed3b981dc6304c', '2024-03-03T02:00:00Z', 'records', '{}', '397aa1210ab6a8fa6e0cb0827ed1cc980abca0c6db578145d0ef1b4cee81015a', 5176, '2026-12-24 23:45:55.702147+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (6, 'chinese_index', 6, 'export-2.txt', 'e55eaf262da6bb3743d92938', '2026-12-24T23:45:56Z export-00000000000002.txt', 'records', '{}', '515d6a085e4e51a7d67538ea77281d894f7622485d7b7b017291532816e6e85d', 739, '2026-12-24 23:45:56.48946+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (7, 'citation_index', 7, 'week-2.ris', '34d04cf0913863d178585581', '2026-12-24T23:45:56Z week-00000000000002.ris', 'records', '{}', '1c1f16616addd08dad8de2bbb7b20dee4cf1b4e73160bfe2c474816c3dd42333', 819, '2026-12-24 23:45:56.537435+00', NULL, NULL);
INSERT INTO public.deliveries VALUES (8, 'journals', 8, 'http://127.0.0.1:38043/oai?verb=ListRecords&metadataPrefix=oai_dc&from=2024-03-02T02%3A00%3A00Z', '5271f7aa0b38cddb1cc2c259', '2024-03-06T02:00:00Z', 'records', '{}', '7f6ef5bdb199b2294b0e92f739a8c5669946af0bb3d5538228d311a4f236be23', 1277, '2026-12-24 23:45:56.594345+00', NULL, NULL);


--
-- Data for Name: delivery_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.delivery_chunks VALUES (1, 0, '\x28b52ffd64b90ced2f006a44c80f4dc0b0ac0e7aff3c3e508ced405bedde69cd1ca21b4212a20f7f5ad91bd96bc2de34f77814455114455114aa626be5941d71e9c078cfa1bef61e89ee3bd573554668611ff9a2e0ba8a1d5a570702e900e700ea0003060cc881d30e2d8240a0cdb218e1418d496b368d5847c9a3d6b4367a31b29bb260302ced60fbd508ceabcdde3b78e7a6f34a9b0de00016f8032471fcffe70dc4d13c00e14540c4d124390795a3d1e8474ac4d1830c8138197a12933886c82f61208e1de59b2288630727cb7f20411c5ba00d78f772696b79565f418838bef864cca8a065b5cded1190c471c2a9e270a24abf608464d255d053e44da405297d76a7ee90ee39f24dec39491c6b64f1ed45aff5bcae3589f6c7562247c7e96de7a7c66a703aad8b2c065cbb3ee17308e2589225941f218963ea028513430be92fa0d096154bc8437810ff2725e722102745a20ffe41b239375b056551a129933f9d217f622092d279dc9937943b0b1eca3c75eb37af2b666e5ea9fc32bb633abd57b5d91d9c87e02fb81387d20eb459cf07ab2f8d0dd8b6aeb79bd6d40078983a59e64de18a49712e9c7ae7e7a63eadc96df6ffbf41c988e4258824b909e2a46972ce72b1e817df8d16e3641aa62e21a3a90ce8e900b501b51a495002e928ea5c6120d2d1d5ca69414a9f79336cc2b8e3f860de21dd53b7f6ea2c384716c6fd679623f7b43478376ce797ce2c785e81b91f5e506eb19e5041b837b15a9d4336dce1b4bcd5144771ec33af773f49441c0335b59cd7c5ec62364bb244572be879829e27ff338b7b425f8f7bc2d8e57563c45af7c4767e39d8aed6b27ddaf7467215f4ac904a51606921f9140534d592b280b28098e63f273f42a669962f3ed68c0fcd823a3548504159527a8e7ae6097d72e77187b4cd6cf77038d92af3d244b0a05784f0e8b05997fdff3f0a3d087192833849722e12c13433b1958672aa50fe64d2cf54063465b22aa1d45e7d76ebf07a8b37f3867417fe60de10c01ac6b9e6950583612c5647a5c9b9fbc626a393e1f66e103a972dc3eaec181686089100d187e9f1419265807f7176b09783631c110468b3b08e01f7bc1ee57f25e73c449a274ab59290d25357f813fa74389716a7d5d2d82cefb0591dda89198e9c4fcc0afeff934a4e8e46401e018893a00f5e86bc895442e9a57eaa388c9c4ad4990dec3ceeecbee1f6d9cd8261e85a32dbdd0aeaa838b279cdd5603859b0868e47d6bb772f1ced4fcbc47ddf2f4d08039ac280223929459c73f34d114e07297d86adf6c2b1ea0f854aa347cc00772fe20f33315e1dcd79699aafd495b652353d5322a752474f07fd44a94e154a47516708ba5a41ad4a7f3299886f6f9f61b3b97beaceee9eb6b3e021dd7f6630afcd3db2d9ffcfc17635107f1213098938cac8665e80eba851b124232523229282a42019c680021119a1aa1b126062a18a8b94228420c198229970a4202585496bf95082dde17def6f5ca8cf66c8c2d427b7e2c8572c575ff7a2f5580b47e37424c95f2240ed2c558cbdf0e56f9af131e1c8b427856aeac5a627190e1bf79ee8e68a3130614ec98a11c2cbe6263d9ee55d4e269da36f6ee45d401482d24e8ba9c178fe6015e0a5db91e2bed3b080daf34c543f3467d19095c34639aba8d7f3f890757897fdb2c52d32e21f14f683680f04f411671e1dc3464388474ac64ed80da0fbbc3ed2538c12b0039d577b48552ece1d35b9e2244a291c0e8dd3baa8009d8f657e13e78f5f76a714c634ec61cb95eaca6d92becd996798e38b96d905d25491594fd9382360dee1c3c8fbe2517dfa1bdb8287ded1682f4de7fb62c9963e9dc6fef78654a03b67a41ca1f7803d417088293411110088c835385443be86e2d409c93ac6c7d5513bc2e28dc19984509bb7f655849df93bc6a5d7b7e13163a04e14c70a26d1cd3f21877989134c5a05252943b680c05ec8e7e3e7931615608ee418fa6ba370cc0f035309ab3f2a159ae4b7e79ae2c925798996f94e071c414af8ad6f39e25db3dd3bf97ad086562d1462691cb4de0e9a8b71a27acf45c023501a38ffe739e8a42cafba12ce75eb143c518ffd1ff7cf61c7c48a260dfcd9999d61722ee799f353ca39365c533db77b1bf312ba2cbcb9760c955546401ad00fb6d1');
INSERT INTO public.delivery_chunks VALUES (2, 0, '\x28b52ffd647e00250800b28f322330e73607cc4c0051b24f3345462c26eb81809a0be7f196f886da0c7ef23322a3e04018aa7f7e09435d8180061c0ecb00f04d3353af6073f8359e9070db7cd52dbc156b1ad143a5b5d6b324497a30452c86462bc214c1288d0e03040a41506458864a44df3a76b8cd1e35ed803894d310b60b6b163fe877e6caf836cb94c5a405c6096dca564c275ce662d89f9f326981f376f3e2ddce86795376e4db13b28aede262ffc14ca69df7dc06b1b9bbe56689fd8adbb977b6d9f1998ed444a345291e934a2810c79fbf32091600264b028e0b2354c28d0b21946f57e36f303c6a837d336e66249ba15b8eac3461591d73519c5d06780758d49af9a24c21b8181c942faa4ff043');
INSERT INTO public.delivery_chunks VALUES (3, 0, '\x28b52ffd64a2359d5200ea75841847b0966d1bbc50a9b5f8a7f4a7f4a77d5be43666303a088453024da2c43eb9c2967fe16112f75ae4c8d6fe67a917f75ceff80e853ccbf3e7edffbb45ba7687fbacffa0ff204fe9665c018c0188017c82cfb70da749009569c2b44cf05fd8c23e93306b8ef3371fc6278cdf9709beb6622c2798db86719c63d39bfa5df2fc26f8171cf99e8f0185bf0488283c14d012affef6831f2e982696ef9cc0629c324d60fcc6565a3a73fbfae3582f7f5d5ecfef721b7bbe61f6b473b5416d619fcef34351b413df89738bb6dffc2eb62f9d2788edc4f972cbb39e62d6095a1ff2cb571f58b7ca6d8e3ff6e1731f18ea512471ab0f5c7de0866b33ab65b9052dff18c7aa2c558c59be9f5b90c5b1ea6a8716eb3173585d9b5bfaafeb72fce065b5f483f661ac966601686d50e7ef2bf07d23b0aecd9c67a22a6f5537bad12dd5d516df3f7a78cde2581a285d51baea288b474b1e2d993adab59e5b05bf7116f76b568bc4d1ade31ea44ce05e3a6ffb5d2eecd316bf98b79797178e5b899cc34806360e631fa603150aa507291358005a0748aa1203160b24032f7cc1fce19f24ba5592019cefd6ef32c3d88703ac55448c12223a4a9c19a5cf8c8ca1d56020317271a417c5f42120a30029cfc4502da7a6eba4e835454b7082481a8c5246abed142de18941b2202a45c428214154e628510a05f523404644847a4dd192191e7207ade65519415d440ea31951190389d14ed192164148a11c52448c921f9c92c7484d28a8ff0019d590913b454b48ec9440304a991c32450b52d643b6902965369d4656161942cebc381a2292f590304c7420b27236e2e875b5be53bc1a9cfa413ccefd9241fbb1f9f88ae177b05c1ce71e7586893bc3c4f9c2370c1fcc2a37314813335d46abd1f82187883a899d92080e49bbe9456c94349cf2848dd18aa0aec3e3888656234254a3d143d684288510911ec7b15a1ceb85bff52f3bbeb00d4f28a5257a727282a2a852a5a8895280c044cd2d4b98d59b5b982f4c94fff0df6f658637af4068fda7c7bcb7dad16e9ba0b24001773a9d4e1bad37831cb7da1f7e976bcbedef726c63bfb92cbe2e8dbfca2e7c5b2fc2f04a4b5d2d556ec37976d0f965ea87713dba26d75914c73d370fc7fd7a3e8c656e30aecf01a37d9d55f4f3a7a07fdff072fdae89ff9535bff8847613a540d775a9ad33d152973a5d6d5536886dc8ff6586966f9b3f55a52a6a2a556a9a2805bccee47938661db5799d8a96bcae568fc50b522687fce92175663a8dacbcf85f9c3cc3364c0e433b63e3c5965f0ec3afcbe5df088636666484518e187236a22c0aea2a648e666e3a8c1539357da8a8d368b522393d95a2293d4c749a1c285335d15aaab44e9402a88a22aae936377a91a17eda509596503575120a9a7971e402491772d36514d56472481a5909d465367d46d1882346384124899d7207a8d30c2153c81cfd08319ac153d2e8296537335a4d880f524745ff41d16f9018d998751f1df294a1ab554551aa4af353fa14e92f72c89b1ed2b4a9a88a9a4ea9aec650299343eacc749d991efef33df7fe105fcb3788bb27be56bf26ced88662ec6efebdcbb5c08645ff618416d4877cf415404a222fc81a2b8e66708e6c6835a1a0ee53a2ff04216f669d084769ca3010b5a3d52b55ea55aff34141eec41ce198751539ca1b36ba0c9eee6db5a268a9062d072a144a2c8ed5225192019db71ebf49f22ac9c083b82bcf3f1463df21b3c4c65abd8aa25d9501ea3f3da47eeebab05de2b0d7c513dfd08e1ea6f81feedff7d3ffe1470f7668a8e653a4cf52943c37ba5050ea743ad5ed74a2d5d4f17d5d3c80f846f83e0cf3373be4dc325f5bcd77fec6570e2db71fb6e2879f30fa470ff5e479de5e9938ebecc20faad7a1eabeb96554606313367e08afaf0d134c13fc57231830e1afb6bae58613865f3c4e7cf74bd62dff59d7d4cf5d766e8ec7fcdd6f8edb7e6ceaec9a1bcc30fe319cf7fd66ca09d599e889bef0d5fff8bef082b9437bf573abb2ffc3d6054cd968473b9adaf61b23ec8f5908d3c476b0d8b2cc927cda36b87be70ada3e4ce95fc3f80b5f6e73cceaff5c379c3fbe2eb7aeb961ac16f7b4b16d4371be64075dedba93cdf3aacaab286c94248852b4207f54741748fa6cc4d18f8a7e2a557a9a280552f594ea545baad25a4ad57aea3af0ba5805aebc324d0281a5a8512943c68cc8888888489224e921858428a49892ee0e12e0d1388cc3180ae310868208318410830c42c41042046346446664ce314a96e0a62bd52c8bb01ee9ddb47287e4350e7e6666af153fda3afaa23c006d8774aed6d1723faae0c77034e6616d842944725fa7cfd1371ff8a3398d8c05bcdb27818a8f01598f422ed2c5be34ae61c21a69c058a2088b0592ac020022f5f889ba016ab451e07d63f889c4ceaaa4668b0b553ff14bcb729b705034ed6561889e40f704488afc9dcc9a71506bebcc89fdbb4360769cb00e36030388fbabd1b85e2c63cbc0b981bf6580812d121e072d5652cce8c3e2eabba42646abbd143e1325f13cac92205ce4814bf47250a8c753ac9216ba545264c8c902132e14dc0aca2a28b8fc5ea1380bb7dca98ba0f46f159227a00169b4d006f955e6324134f74fde1309ca4c52e10c82ff4d4055120b45b568c7692cc0b381d2595f72a490fb405d046157ae1c46066232a271467904371da7adb9381cb4dd267e6eaefb122075c6a6284f70c2be1ac6412e1d1752e8151dff91d550e12d2949a606fcb1084b33838e6c72648b28290c5942c641b847aa850a8680f3887cac5fcec1d6e6b5348ba8b026c6eecbe7e9b686c6d88d1e5c399e61fc20d86fc45497c5d39d60270c1e3e8bdb71442b36811d4c708276df3ea96c5cd607a0feffbbc5f4e8518e023ab49a971246545e450a8a26766f4b480d1c58e30123eefd6ef51dc033e9f01777129b8b035935c9365b61c3214a7f87f0dce28703f1976d52fa95a990100d0ce139271f2d10faef07c7c4a7b0a007670fc39e61c4dff02e5ab77f8f7b1b15fef388e9831c67c591f28705ff3fac210e1e22b1a39d4e373970833d8decfc7d9c2fa99d0243acc8a90decdb2a80ff8257151827fae5e645ed7431cd6248e7b20de6c806fdbf9cb190694dd0af3e0d1c232ea80968ed060832047a06b8420298d00ce0ea4600d8f35c5b042728a215b5fb12c080eae3ffebbd85c25918166b323c000c5791f4faad5a0067c7e302601d3405e00f67ad3011cf15e1e3ff8f21cf28077fd2099c535f04250a8aaf01c04c639181fd065b03d0b13b8ea501fb02e0e7a9b611eae7dde56ee6de7d99577fcf2a7efa9781570d04272818cf867723c2e03d00c48ec7bc70900dd01a02217274cd2df7a5116dd6499cf1946f91e8e064a3b10166206584f9612bd75d3fd6972a2b63d610c883ba80851007d88bf788b8954aa0dc02e9731dc0f1b69a6015337fb77a7f400d60c3cd271ecdd4237eb9185855207e8a3119f4be8d3dae0875564c0a10aa320637c04e9b789d02417bc9825b128ce0ce48cc97717ff11ba3bc00c3c4b8f684f7e510918318b8f35f103415671bce7ce25f2e4e62bda68e221e1a6acdce8bed28c84b4f8c17e180908482e89623211d59ae2dbbdcfc1a01a99a50ad20dc69d1fa2cfa33effa476af4d821392a898792f1f8606446c928eb06a7bafa61152b4f390e3f01d396aba56aee35');
INSERT INTO public.delivery_chunks VALUES (4, 0, '\x28b52ffd643300d508004410efbbbfe8aeb0e5bd95e58fb72ce7b1bbe59e8b2ce9a298e5908d2ce4bd9ce880852ce697a5e69c9f2ce587bae78988e7a4bee59cb02ce78988e6aca12c4953424e2ce9a1b5e695b02ce5ae9ae4bbb72ce588868fb72ce585ace5bc80e794b3e8afb7e697a5e4baba0d0a4c30303031342ce4b893e588a92ce4b880e7a78de4bc97e58c85e8bf87e7a88be4b8ade6a380e7b4a2e58786e7a1aee78e87e79a84e79b91e6b58be8a385e7bdaee58f8ae696b9e6b3952ce5ad99e5bbbae5bf973b20e883a1e5bf97e7baa23b20e8b5b5e99d99e5869b2c323031382f30312f32362c4e414732352c434e203930313241372d30352d31352ce4ba91e5b2abe5a4a7e5ada60d0a070052c5c05dd7eb9001295b2603054ba459d903d27f6777');
INSERT INTO public.delivery_chunks VALUES (5, 0, '\x28b52ffd6438137d2d00da45980f49d0d03a0710b62dc5fbe201be78802dca606597e3bbd58c692b21efafbb0f4ce6cafe04fdd36c722256f3ae214e42618ee341c5000063d22a1212697cfbdded18ec8820573398828317da00d900f200aad5897c974675c93cc54f04579dfeeb5d0f9aa72bc3d40f5832cf92794a404b3c92a52ecf52ff0b1c4596a8be4abdbe2ecf111cc51249c61a5db1fab9849698cc8f86a03afd131dc9fc67f9ad91cc2300723d33367fa55774c1889618144521d2a8247ee1177e1c2191d4ebc32c7c1ec131421896c2b0140a59a210240a41a35018225f97077e4db1ba7e1ec90f187e211065528122197feb5f405b662ed357f137323202822555ebd6a7634d5d2f0c5701830f10caa41a0190053e034008580d3e1d22297a6233fdfb093ff1d3916274cd7fe1ba5e180a8c01b742c623377f4b6758c8d519ab2a6cbdab76c1d6cff75bacfb9184e07ba68ff53d5fafa5eb9e697937020c185d9209f77c91b46c99f76eb870d62936efb7f46d6974e49e9f4bf5854ff75b5b3ac5af2bbaf92fe07b53f4def3d113a6d7fb0f4815cde6fae77ae6b265667cdfa5aae5845c9ad744d35224e314a3bad4385f156793d4e65398005b3dee46a9577cfa4c77a3a5d1170899b12e3f9be0f8c003e5c063754f28968981070b0402c835dd12c8819549c169a5ba1e0b3e3e4c3785ba29958195e9744fa89429c14a750fa44c37a542b14c2cd5ea7e04ec0b4f4b82c6e695ec9d9b360087a8c30edb92b25d40ec145e0f0dc7732f7d96636bbc1e18193e62d74d4a6ac4763d0587aec36d1a37ad8e6ea7f07a64307c458e158933b86d92a2bdedba0c4f5be3f5b0e0705d0b3729a961a37598196cacd675b86dbb694fcc788dd713abf59b977ed2c241b0f0590c6739e933958d32eb3262705989dece6e16c35f3a6c18b37edbd05b91e11d647b96634dd8f8ce6ec76a5d87c6732b5b464dcfd1ba079556046ebbb0e8a1e4589d1d6b2286a768e8393b2e02c1910447900612d2275fa48489a4a5eb5deaabc4f01f0896d67799a8ce26f255122d8a4a0442162904892248347e290ea402061fa0111cc94ff8e9c878cd30f37e489f8ecf8082bcc6e64dbf0266bd60617eb5fcb86fa69f3f24c5275148c088404d0b6e8be1352d64ecd818ae9dd9c56a381c360f4b6f86d677385d47c36739d6c6a4e5d9f5dbcb8691e13a9436144902440e920e272bd123c1b37356f60c8f3d69e1377ba6b269781b68b4341c8fd57aed66a3c4e0204e7ab69c9606a69b88e9b3955b8ecd71c15d426cdb87bdc2d3d6dcb68d0b278d0684231247e8c44e3f69e12eb2ed22db2a23f68b1939dcde71b145c0e83a25f809113d19ada7926375b86dc361db70f8ca6def50f451ea24a19541249a94d4d051d16934dde6c64b720180b9a8e11943222332124c9024050549076022195335a7031260b22406a2140673480809214243a48044249248220914461de093a069935ccdb10f2f8f3d9310ea5ea22c22f1e0a42e962639d074d97fcc74713add7d8e0315478da226877d2ffd796304b9d200fcc66a877222e5438ecd4f34228b50c0c4fe1e4f3cf55d930f327d807c82ca34cca79cc4b9eb10397acffa79997847d7bfa1ba269cf32ddcf9a68ef991664977ffa0c5e0e38150c45e4e4c5af6db4cb007812705ab7b4fda9877d2bd91ed8c5c3d159521a2553e5d5f75abb34ebd512b1de936877b131d9003b1c039671cc562b825aab822faaa74c4bee55cc18d0bae47c5f9839c5449745b8e70be7f288e0214b0ba00151267642747e5776513b20612da86975816219329af82bcb7948f7d67d68079b7c3629202ebcb1d747c0bbc8943d6fbe0896ae7fcc98bc3b4a97d6e12b664f5e482cc84b252ba14ae2cea69464732524361bd2308ed1442603cc95d83378a34233816d4fefd9c93cff3246adad635d1a6a9cc2925c919dca8cde846471970699998e44ffc4266eaf1e1f66904a992ab581309ea4a0398277b4fb964ec1307f61840d07b202cbba6446a1e184875d93985d58046f11e301d5c057a294364');
INSERT INTO public.delivery_chunks VALUES (6, 0, '\x28b52ffd64e301551000f41a5254204a6f75726e616c2041727469636c650d0a414e205a4830350d0a543120b4babcbed4cbb6afd4b1cbaed6d0baf3cbafc3dfd6cac1bfb2e2b6a8b7bdb7a8b5c4b1c8bdcf0d0a413120d5c5bbaad3ee3bcdf5cec4ceb03bcee2d6be3bb3c2d6be3b5b5a48414e472048756179753b5757656e7765693b5755205a68693b4348454e5d0d0a414420c1d9cfaab4f3d1a70d0a4a4620bfb5b8b4d2bdd1a7cda8b1a80d0a595220323031360d0a564f2032360d0a49532030310d0a4f50203130312d3130340d0a534e20393939312d32434c205234390d0a4b312020202020d4b10d0a4142203cd5fd3ec4bfb5c4a3baccbdccd6b6d4b5c4d7f7d3c3a1a3b7bdb7a8a3bac1acd0f8b9dbb2ec35b8f6d4c2a3acb2a2c9e8b6d4d5d5d7e9a1a3bde1b9fb2e2e2e0d0a4c4120d6d0cec43b0d0a0d0a3133cdcbbbf0b4a6c0edccf5bcfecfc2ccd5b4c9cdbfb2e3d3b2b6c8b5c4bda8c4a3d3ebb7d6cef6b3c2c3f43b5b4348454e204d696ec7e0c0bdb2c4c1cfb9a4b3cc3231333136325854423320202020b6d43130a3bad3ebcfe0b1c8a3acb1e4bbafc1cb353625c2dba3bad6b5b5c3bdf8d2bbb2bdd1d0bebfa1a32620b022921a7be6482eb6275cbfa7f02a496024270571ac211100014105099d2df8d0c0468f1b5c98f9c232deb16c42744cc3469e26801a6539efd562b7eb05fc5e30c2389458b58023b8a8c99bd81d6cb3836d5131a6a5c6209a80ec');
INSERT INTO public.delivery_chunks VALUES (7, 0, '\x28b52ffd6433026d0d0056974a25108fe8018cb2457c783f616cb825a01b878676eb73a8855adcf6da128bce381101004454203f0043003f00171a29a9022d339f6c136d0c9e1a9dcd1dcbc86dd1685579d6f74b35fd52b174961e69a3fe5cf93b86ce93ba86301245ecc18a141ea085a84c243cc04c11118ee7791e6631c83ed65a03ebf17848cb5864d9a248db48d1364e83c43a1c8ea6590d05653b3a89a7e8127f75c944b2ef1dcab670ed1332689cdf17515620d0320edc08545677d17d9dad297e873c9f5f68530c67fc5651ee187ad82e446427185660ada620802f5cca88dfe418b21718614eb1d17e5c21e39375813dac01c338d52f0e631cf63804cb719cc661af52891dcaa8bfa9ef3741123766744b854ca66c89023764c74f0098503a7e7b4b9c2acb3831fc2dfc9ab66b90bf296c3c0337207002192b9a07ad14000285cc051a254cf6c24108f095e99511841b5958592c6336b638e171671c75a74b0ba4243811f755c407b344851da29d0db05dc0db5e861959d8881d91747810f0d109a70b1c3cd0155c2bf04808e237ce2a34a9e26b7c5e3a8d34842c8e30d3414371b68c9bfa6a686659303623cf326a83adf005a91a6c68');
INSERT INTO public.delivery_chunks VALUES (8, 0, '\x28b52ffd64fd03351a00862fa946e0b2b60df08f516331c618638ccbb11dbd2943ab64b27494746fa5e28e93b9b3f994336cf266af9cf3fa2bd38203189df7322a6822de14018f4f2bfb93a008608c31c60c0e018f009100a7001870cfefe16af77bf743d5ee0ac0726febee23748e1d547cb5ec784c031d8e6a539b5a818ddace7fb4e17795d5c29cdc9cdc36493e66d69999c73637fbfd26789e35c87f578bc9a96db201821109da5ae3cf0187ba7df3835a2b29299192037b0f611f9e3f51878b810884ac0182910ac01ec00c640b4826601f50c69eeef25fd8d428f6c91af3fd1cae4fd4e1400d79747150c6fdeaeeeab0e8eeefae8c2fce3f7bfb862e50c6dff79e16917525463c410955502b191a1127159a98461738e10c99b154232c9dc41b25c6934bce08d4ea945ac9a4104f56469316a10c1023899463ffebb8739d572d26a94625eff945ffbdecbc6f8f404c729dc775de057c75b5b75feff617c94a493c40d1edfcfbf5aaac1dcaf1efe63dd219387cb5dd8f0333db66466589b4e30463645931ced01049a8d58b0ed6891ca18a6452b5706a58013e3c2738ab96941005893045d562b111512fa30a6a6552b56062c412a9b144da61921a5f84186f6cc21c35acd34d98a26aa1c0883150ab4955d884a5172c1aa9314607cba46a99b021deb48825d20e1a961106c7eac626a4a961b150114daa968969ac7919433a480018d23f01366bdc41bc3bfe1e0913228a4b8eddbadfdfddfd9cefb5df0b96810884acca6ab1897db6e67bd45d18c53eff014bf8fe1f28d2dd955f8326118df86f29ab9555873ed807dd1128dfafc2a45bb6818080c8fa31694627bd42080cb8e8a5e90717ed5cdaa7295c2133224413296704cd387323746911575288f6bb3dd29c6a749b9b3622a22081f4783c1e6d52ac3d2939fe5f87fbbe9277b8e72b7a2e35f83b1b3da731646c1ff4d0693f202042a2a42b7aa5a440b81037d503bbba508098c2d1a6d4fb58d74277b4bac965df2b8dd12d31007893905a195abb9930c604c4ba9d231bcaa40101ab03a3f5832c5c0b1c6363c88402b7500f860034d8526e2d83e6e114bb916a3eee581666aacf312ba6f6d62c0a80973a3510480b913bae03ca3c71536b8237e3d31049fe6078dc1d8cf0457ae06db107691bf98b3dfdee61c0ca10463319304740032ba0338b');


--
-- Data for Name: facets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.facets VALUES ('type', 'article', 4, 'article');
INSERT INTO public.facets VALUES ('year', '2016', 4, '2016');
INSERT INTO public.facets VALUES ('institution', '临溪大学', 4, '临溪大学');
INSERT INTO public.facets VALUES ('discipline', 'medicine', 4, 'medicine');
INSERT INTO public.facets VALUES ('keyword', '运动员', 4, '运动员');
INSERT INTO public.facets VALUES ('keyword', '睡眠质量', 4, '睡眠质量');
INSERT INTO public.facets VALUES ('keyword', '水中运动', 4, '水中运动');
INSERT INTO public.facets VALUES ('type', 'article', 5, 'article');
INSERT INTO public.facets VALUES ('year', '2023', 5, '2023');
INSERT INTO public.facets VALUES ('institution', '望川大学', 5, '望川大学');
INSERT INTO public.facets VALUES ('discipline', 'chemicalengineeringandmaterials', 5, 'chemical engineering and materials');
INSERT INTO public.facets VALUES ('keyword', '钛合金', 5, '钛合金');
INSERT INTO public.facets VALUES ('keyword', '导热性能', 5, '导热性能');
INSERT INTO public.facets VALUES ('keyword', '喷丸强化', 5, '喷丸强化');
INSERT INTO public.facets VALUES ('type', 'conferencepaper', 6, 'conference_paper');
INSERT INTO public.facets VALUES ('year', '2023', 6, '2023');
INSERT INTO public.facets VALUES ('institution', '云岫大学', 6, '云岫大学');
INSERT INTO public.facets VALUES ('discipline', 'agriculture', 6, 'agriculture');
INSERT INTO public.facets VALUES ('keyword', '苹果园', 6, '苹果园');
INSERT INTO public.facets VALUES ('keyword', '根系生长', 6, '根系生长');
INSERT INTO public.facets VALUES ('keyword', '绿肥', 6, '绿肥');
INSERT INTO public.facets VALUES ('type', 'article', 7, 'article');
INSERT INTO public.facets VALUES ('year', '2013', 7, '2013');
INSERT INTO public.facets VALUES ('institution', '云岫大学', 7, '云岫大学');
INSERT INTO public.facets VALUES ('discipline', 'chemicalengineeringandmaterials', 7, 'chemical engineering and materials');
INSERT INTO public.facets VALUES ('keyword', '钛合金', 7, '钛合金');
INSERT INTO public.facets VALUES ('keyword', '导热性能', 7, '导热性能');
INSERT INTO public.facets VALUES ('keyword', '离子注入', 7, '离子注入');
INSERT INTO public.facets VALUES ('type', 'patent', 9, 'patent');
INSERT INTO public.facets VALUES ('year', '2018', 9, '2018');
INSERT INTO public.facets VALUES ('keyword', '专利数据库', 9, '专利数据库');
INSERT INTO public.facets VALUES ('keyword', '检索准确率', 9, '检索准确率');
INSERT INTO public.facets VALUES ('keyword', '众包', 9, '众包');
INSERT INTO public.facets VALUES ('type', 'article', 10, 'article');
INSERT INTO public.facets VALUES ('year', '2023', 10, '2023');
INSERT INTO public.facets VALUES ('institution', '望川大学', 10, '望川大学');
INSERT INTO public.facets VALUES ('discipline', 'medicine', 10, 'medicine');
INSERT INTO public.facets VALUES ('keyword', '夜班工人', 10, '夜班工人');
INSERT INTO public.facets VALUES ('keyword', '睡眠质量', 10, '睡眠质量');
INSERT INTO public.facets VALUES ('keyword', '水中运动', 10, '水中运动');
INSERT INTO public.facets VALUES ('type', 'article', 11, 'article');
INSERT INTO public.facets VALUES ('year', '2021', 11, '2021');
INSERT INTO public.facets VALUES ('institution', 'universityofdunhallow', 11, 'University of Dunhallow');
INSERT INTO public.facets VALUES ('funder', 'fenwoldinnovationfund', 11, 'Fenwold Innovation Fund');
INSERT INTO public.facets VALUES ('keyword', 'appleorchards', 11, 'apple orchards');
INSERT INTO public.facets VALUES ('keyword', 'organiccarbon', 11, 'organic carbon');
INSERT INTO public.facets VALUES ('keyword', 'croprotation', 11, 'crop rotation');
INSERT INTO public.facets VALUES ('type', 'article', 14, 'article');
INSERT INTO public.facets VALUES ('year', '2017', 14, '2017');
INSERT INTO public.facets VALUES ('type', 'article', 15, 'article');
INSERT INTO public.facets VALUES ('year', '2020', 15, '2020');
INSERT INTO public.facets VALUES ('type', 'article', 17, 'article');
INSERT INTO public.facets VALUES ('year', '2015', 17, '2015');
INSERT INTO public.facets VALUES ('type', 'article', 8, 'article');
INSERT INTO public.facets VALUES ('year', '2021', 8, '2021');
INSERT INTO public.facets VALUES ('institution', '青澜大学', 8, '青澜大学');
INSERT INTO public.facets VALUES ('discipline', 'chemicalengineeringandmaterials', 8, 'chemical engineering and materials');
INSERT INTO public.facets VALUES ('keyword', '陶瓷涂层', 8, '陶瓷涂层');
INSERT INTO public.facets VALUES ('keyword', '硬度', 8, '硬度');
INSERT INTO public.facets VALUES ('keyword', '退火处理', 8, '退火处理');
INSERT INTO public.facets VALUES ('type', 'article', 12, 'article');
INSERT INTO public.facets VALUES ('year', '2016', 12, '2016');
INSERT INTO public.facets VALUES ('institution', '临溪大学', 12, '临溪大学');
INSERT INTO public.facets VALUES ('discipline', 'medicine', 12, 'medicine');
INSERT INTO public.facets VALUES ('keyword', '运动员', 12, '运动员');
INSERT INTO public.facets VALUES ('keyword', '睡眠质量', 12, '睡眠质量');
INSERT INTO public.facets VALUES ('keyword', '水中运动', 12, '水中运动');
INSERT INTO public.facets VALUES ('type', 'article', 13, 'article');
INSERT INTO public.facets VALUES ('year', '2022', 13, '2022');
INSERT INTO public.facets VALUES ('institution', 'universityofbrackenford', 13, 'University of Brackenford');
INSERT INTO public.facets VALUES ('funder', 'fenwoldinnovationfund', 13, 'Fenwold Innovation Fund');
INSERT INTO public.facets VALUES ('keyword', 'coastalwetlands', 13, 'coastal wetlands');
INSERT INTO public.facets VALUES ('keyword', 'phosphorusuptake', 13, 'phosphorus uptake');
INSERT INTO public.facets VALUES ('keyword', 'croprotation', 13, 'crop rotation');
INSERT INTO public.facets VALUES ('type', 'article', 16, 'article');
INSERT INTO public.facets VALUES ('year', '2013', 16, '2013');
INSERT INTO public.facets VALUES ('institution', 'universityofaldermere', 16, 'University of Aldermere');
INSERT INTO public.facets VALUES ('keyword', 'universitylibraries', 16, 'university libraries');
INSERT INTO public.facets VALUES ('keyword', 'citationcounts', 16, 'citation counts');
INSERT INTO public.facets VALUES ('keyword', 'facetedbrowsing', 16, 'faceted browsing');
INSERT INTO public.facets VALUES ('type', 'article', 18, 'article');
INSERT INTO public.facets VALUES ('year', '2011', 18, '2011');
INSERT INTO public.facets VALUES ('institution', '临溪大学', 18, '临溪大学');
INSERT INTO public.facets VALUES ('discipline', 'agriculture', 18, 'agriculture');
INSERT INTO public.facets VALUES ('keyword', '高寒草甸', 18, '高寒草甸');
INSERT INTO public.facets VALUES ('keyword', '磷吸收', 18, '磷吸收');
INSERT INTO public.facets VALUES ('keyword', '滴灌', 18, '滴灌');
INSERT INTO public.facets VALUES ('type', 'article', 3, 'article');
INSERT INTO public.facets VALUES ('year', '2008', 3, '2008');
INSERT INTO public.facets VALUES ('institution', '云岫大学', 3, '云岫大学');
INSERT INTO public.facets VALUES ('funder', '青澜市自然科学基金', 3, '青澜市自然科学基金');
INSERT INTO public.facets VALUES ('discipline', 'chemicalengineeringandmaterials', 3, 'chemical engineering and materials');
INSERT INTO public.facets VALUES ('keyword', '不锈钢', 3, '不锈钢');
INSERT INTO public.facets VALUES ('keyword', '晶粒尺寸', 3, '晶粒尺寸');
INSERT INTO public.facets VALUES ('keyword', '离子注入', 3, '离子注入');
INSERT INTO public.facets VALUES ('type', 'article', 1, 'article');
INSERT INTO public.facets VALUES ('year', '2011', 1, '2011');
INSERT INTO public.facets VALUES ('institution', '栖霞湾大学', 1, '栖霞湾大学');
INSERT INTO public.facets VALUES ('discipline', 'chemicalengineeringandmaterials', 1, 'chemical engineering and materials');
INSERT INTO public.facets VALUES ('keyword', '高寒草甸', 1, '高寒草甸');
INSERT INTO public.facets VALUES ('keyword', '磷吸收', 1, '磷吸收');
INSERT INTO public.facets VALUES ('keyword', '滴灌', 1, '滴灌');
INSERT INTO public.facets VALUES ('keyword', '钛合金', 1, '钛合金');
INSERT INTO public.facets VALUES ('keyword', '疲劳寿命', 1, '疲劳寿命');
INSERT INTO public.facets VALUES ('keyword', '激光熔覆', 1, '激光熔覆');


--
-- Data for Name: fulltext; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.fulltext VALUES (4, '''10'':60 ''2016'':63 ''5'':90 ''5555'':61 ''57'':113 ''5a'':64 ''chen'':40B ''demo'':62 ''huayu'':28B ''wang'':32B ''wenwei'':33B ''wu'':36B ''zhang'':27B ''zhi'':37B,41B ''一'':123 ''与'':100 ''个'':91 ''中'':8A,43B,70,117 ''了'':112 ''伟'':31B ''作'':82 ''值'':120 ''冬'':3A ''动'':5A,10A,45B,51B,72,75,119 ''化'':111 ''医'':56 ''华'':25B ''变'':110 ''后'':11A ''吴'':34B ''员'':6A,52B,76 ''复'':55 ''学'':57 ''宇'':26B ''定'':17A ''察'':89 ''对'':73,95,101 ''并'':93 ''康'':54 ''张'':24B ''得'':121 ''志'':35B,39B ''报'':59 ''探'':67 ''文'':30B ''方'':18A,84 ''月'':92 ''果'':99 ''步'':124 ''比'':21A,105 ''水'':7A,42B,69,116 ''法'':19A,85 ''测'':16A ''照'':96,102 ''王'':29B ''用'':83 ''的'':20A,66,81 ''目'':65 ''相'':104 ''眠'':13A,47B,78,107 ''睡'':12A,46B,77,106 ''研'':125 ''秋'':2A ''究'':126 ''组'':97,103 ''结'':98,114 ''续'':87 ''观'':88 ''讨'':68 ''论'':115 ''设'':94 ''质'':14A,48B,79,108 ''较'':22A ''运'':4A,9A,44B,50B,71,74,118 ''进'':122 ''连'':86 ''通'':58 ''量'':15A,49B,80,109 ''陈'':38B');
INSERT INTO public.fulltext VALUES (5, '''10'':63 ''11'':116 ''2023'':66 ''33'':93 ''5555'':64 ''6'':67 ''alloys'':27A ''conductivity'':24A ''demo'':65 ''hong'':35B,39B ''in'':25A ''liu'':38B ''modelling'':22A ''peening'':30A ''shot'':29A ''thermal'':23A ''titanium'':26A ''under'':28A ''wang'':34B ''wenxiao'':44B ''yang'':43B ''一'':126 ''下'':8A ''与'':19A,103 ''个'':94 ''丸'':3A,46B,73,120 ''了'':115 ''件'':7A ''作'':85 ''值'':123 ''分'':20A ''刘'':36B ''化'':5A,48B,75,114,122 ''变'':113 ''合'':10A,54B,78 ''喷'':2A,45B,72,119 ''学'':61 ''察'':92 ''对'':76,98,104 ''导'':12A,49B,80,109 ''工'':59 ''并'':96 ''建'':17A ''强'':4A,47B,74,121 ''得'':124 ''性'':14A,51B,82,111 ''报'':62 ''探'':70 ''文'':41B ''料'':58 ''方'':87 ''晓'':42B ''月'':95 ''材'':57 ''条'':6A ''杨'':40B ''析'':21A ''果'':102 ''模'':18A ''步'':127 ''比'':108 ''法'':88 ''热'':13A,50B,81,110 ''照'':99,105 ''王'':32B ''用'':86 ''的'':16A,69,84 ''目'':68 ''相'':107 ''研'':128 ''程'':60 ''究'':129 ''红'':33B,37B ''组'':100,106 ''结'':101,117 ''续'':90 ''能'':15A,52B,83,112 ''观'':91 ''讨'':71 ''论'':118 ''设'':97 ''进'':125 ''连'':89 ''金'':11A,55B,79 ''钛'':9A,53B,77');
INSERT INTO public.fulltext VALUES (6, '''2023'':39 ''46'':96 ''9'':73 ''li'':22B ''xin'':23B ''xinjun'':28B ''yang'':27B ''一'':104 ''与'':7A,83 ''个'':74 ''了'':95 ''价'':18A ''会'':46 ''作'':65 ''值'':101 ''关'':12A ''军'':26B ''化'':94 ''变'':93 ''园'':4A,37B,59 ''土'':41 ''壤'':42 ''学'':44 ''察'':72 ''对'':56,78,84 ''年'':40,45 ''并'':76 ''得'':102 ''探'':52 ''文'':48 ''方'':67 ''月'':75 ''李'':20B ''杨'':24B ''果'':3A,36B,58,82 ''根'':8A,31B,60,89 ''欣'':21B,25B ''步'':105 ''比'':88 ''法'':68 ''照'':79,85 ''生'':10A,33B,62,91 ''用'':66 ''的'':14A,51,64 ''目'':50 ''相'':87 ''研'':106 ''科'':43 ''究'':107 ''系'':9A,13A,15A,32B,61,90 ''组'':80,86 ''结'':81,97 ''统'':16A ''续'':70 ''绿'':5A,29B,54,99 ''肥'':6A,30B,55,100 ''苹'':2A,35B,57 ''观'':71 ''讨'':53 ''论'':47,98 ''设'':77 ''评'':17A ''进'':103 ''连'':69 ''长'':11A,34B,63,92 ''集'':49');
INSERT INTO public.fulltext VALUES (7, '''10'':72 ''13'':102 ''2013'':75 ''38'':125 ''5555'':73 ''9'':76 ''alloys'':27A ''conductivity'':24A ''demo'':74 ''guo'':44B ''huajun'':36B ''huang'':52B ''implantation'':30A ''in'':25A ''ion'':29A ''jian'':40B ''lei'':53B ''min'':49B ''modelling'':22A ''thermal'':23A ''titanium'':26A ''under'':28A ''wang'':39B ''zhihai'':45B ''zhou'':35B,48B ''一'':135 ''下'':8A ''与'':19A,112 ''个'':103 ''了'':124 ''件'':7A ''作'':94 ''值'':132 ''入'':5A,57B,84,131 ''军'':34B ''分'':20A ''化'':123 ''华'':33B ''变'':122 ''合'':10A,63B,87 ''周'':32B,46B ''子'':3A,55B,82,129 ''学'':70 ''察'':101 ''对'':85,107,113 ''导'':12A,58B,89,118 ''工'':68 ''并'':105 ''建'':17A,38B ''得'':133 ''志'':42B ''性'':14A,60B,91,120 ''报'':71 ''探'':79 ''敏'':47B ''料'':67 ''方'':96 ''月'':104 ''材'':66 ''条'':6A ''析'':21A ''果'':111 ''模'':18A ''步'':136 ''比'':117 ''法'':97 ''注'':4A,56B,83,130 ''海'':43B ''热'':13A,59B,90,119 ''照'':108,114 ''王'':37B ''用'':95 ''的'':16A,78,93 ''目'':77 ''相'':116 ''研'':137 ''磊'':51B ''离'':2A,54B,81,128 ''程'':69 ''究'':138 ''组'':109,115 ''结'':110,126 ''续'':99 ''能'':15A,61B,92,121 ''观'':100 ''讨'':80 ''论'':127 ''设'':106 ''进'':134 ''连'':98 ''郭'':41B ''金'':11A,64B,88 ''钛'':9A,62B,86 ''黄'':50B');
INSERT INTO public.fulltext VALUES (9, '''5'':78,102 ''cn900000012a'':51 ''hu'':31B ''jianzhi'':27B ''jingjun'':37B ''sun'':26B ''zhao'':36B ''zhihong'':32B ''一'':2A,110 ''与'':88 ''专'':45B,59 ''个'':79 ''中'':8A ''了'':101 ''众'':4A,38B,56,105 ''作'':70 ''值'':107 ''军'':35B ''准'':11A,42B,66,96 ''利'':46B,60 ''包'':5A,39B,57,106 ''化'':100 ''及'':19A ''变'':99 ''孙'':23B ''察'':77 ''对'':58,83,89 ''并'':81 ''库'':49B,63 ''建'':24B ''得'':108 ''志'':25B,29B ''据'':48B,62 ''探'':54 ''数'':47B,61 ''方'':20A,72 ''月'':80 ''果'':87 ''检'':9A,40B,64,94 ''步'':111 ''比'':93 ''法'':21A,73 ''测'':16A ''照'':84,90 ''率'':13A,44B,68,98 ''用'':71 ''的'':14A,53,69 ''监'':15A ''目'':52 ''相'':92 ''研'':112 ''确'':12A,43B,67,97 ''种'':3A ''程'':7A ''究'':113 ''索'':10A,41B,65,95 ''红'':30B ''组'':85,91 ''结'':86,103 ''续'':75 ''置'':18A ''胡'':28B ''装'':17A ''观'':76 ''讨'':55 ''论'':104 ''设'':82 ''赵'':33B ''过'':6A ''进'':109 ''连'':74 ''静'':34B');
INSERT INTO public.fulltext VALUES (10, '''10'':54,108 ''12'':85 ''15'':58 ''2023'':57 ''5555'':55 ''aquatic'':20A ''demo'':56 ''effects'':18A ''exercise'':21A ''in'':25A ''night'':26A ''of'':19A ''on'':22A ''quality'':24A ''shift'':27A ''sleep'':23A ''workers'':28A ''yang'':33B ''yuhai'':34B ''一'':118 ''与'':95 ''个'':86 ''中'':3A,36B,64,112 ''了'':107 ''人'':10A,46B,71 ''作'':77 ''值'':115 ''动'':5A,38B,66,114 ''化'':106 ''医'':50 ''变'':105 ''响'':17A ''复'':49 ''夜'':7A,43B,68 ''学'':51,52 ''宇'':31B ''察'':84 ''对'':6A,67,90,96 ''工'':9A,45B,70 ''并'':88 ''康'':48 ''影'':16A ''得'':116 ''报'':53 ''探'':61 ''方'':79 ''月'':87 ''杨'':30B ''果'':94 ''步'':119 ''比'':100 ''水'':2A,35B,63,111 ''法'':80 ''海'':32B ''照'':91,97 ''班'':8A,44B,69 ''用'':78 ''的'':15A,60,76 ''目'':59 ''相'':99 ''眠'':12A,40B,73,102 ''睡'':11A,39B,72,101 ''研'':120 ''究'':121 ''组'':92,98 ''结'':93,109 ''续'':82 ''观'':83 ''讨'':62 ''论'':110 ''设'':89 ''质'':13A,41B,74,103 ''运'':4A,37B,65,113 ''进'':117 ''连'':81 ''量'':14A,42B,75,104');
INSERT INTO public.fulltext VALUES (11, '''1'':33 ''10'':29 ''2021'':32 ''3'':42 ''48'':52 ''5555'':30 ''a'':10A ''and'':4A,53 ''anna'':15B ''apple'':8A,22B,39 ''by'':51 ''carbon'':6A,21B,49 ''change'':55 ''changed'':50 ''compared'':44 ''control'':47 ''costa'':16B ''crop'':2A,18B,36,69 ''demo'':31 ''elena'':17B ''end'':59 ''further'':66 ''in'':7A,38 ''journal'':25 ''lasted'':56 ''months'':43 ''of'':26,60 ''on'':68 ''orchards'':9A,23B,40 ''organic'':5A,20B,48 ''over'':41 ''results'':64 ''review'':12A ''rotation'':3A,19B,37,70 ''science'':28 ''smith'':14B ''soil'':27 ''studied'':35 ''study'':62 ''support'':65 ''systematic'':11A ''the'':46,54,58,61,63 ''to'':57 ''we'':34 ''with'':45 ''work'':67');
INSERT INTO public.fulltext VALUES (14, '''10'':24 ''2017'':27 ''22'':37 ''51'':47 ''5555'':25 ''8'':28 ''and'':48 ''by'':46 ''change'':50 ''changed'':45 ''coastal'':10A,34 ''compared'':39 ''control'':42 ''david'':18B ''demo'':26 ''effects'':2A ''end'':54 ''fertiliser'':5A,32,65 ''further'':61 ''in'':9A,33 ''journal'':20 ''lasted'':51 ''months'':38 ''moreau'':15B ''nitrogen'':4A,31,64 ''of'':3A,21,55 ''on'':6A,63 ''over'':36 ''peter'':14B ''phosphorus'':7A,43 ''results'':59 ''science'':23 ''smith'':13B,17B ''sofia'':16B ''soil'':22 ''studied'':30 ''study'':57 ''support'':60 ''the'':41,49,53,56,58 ''to'':52 ''uptake'':8A,44 ''we'':29 ''wetlands'':11A,35 ''with'':40 ''work'':62');
INSERT INTO public.fulltext VALUES (15, '''10'':31,35 ''2020'':34 ''40'':54 ''5555'':32 ''7'':44 ''a'':11A ''advances'':27 ''and'':55 ''by'':53 ''ceramic'':9A,41 ''change'':57 ''changed'':52 ''changes'':5A ''coatings'':10A,42 ''compared'':46 ''control'':49 ''david'':17B ''demo'':33 ''elena'':19B ''end'':61 ''engineering'':30 ''fatigue'':6A,50 ''further'':68 ''garcia'':18B ''how'':2A ''in'':8A,28,40 ''james'':23B ''lasted'':58 ''life'':7A,51 ''lucas'':25B ''maria'':21B ''materials'':29 ''months'':45 ''of'':62 ''on'':70 ''over'':43 ''plasma'':3A,38,71 ''results'':66 ''rossi'':16B ''smith'':20B,24B ''spraying'':4A,39,72 ''studied'':37 ''study'':14A,64 ''support'':67 ''tanaka'':22B ''the'':48,56,60,63,65 ''three'':12A ''to'':59 ''we'':36 ''with'':47 ''work'':69 ''year'':13A');
INSERT INTO public.fulltext VALUES (17, '''10'':31,55 ''14'':35 ''2015'':34 ''24'':45 ''5555'':32 ''a'':12A ''and'':56 ''anna'':18B ''book'':10A,42 ''brien'':22B ''by'':54 ''cataloguing'':6A,51 ''change'':58 ''changed'':53 ''changes'':5A ''collections'':11A,43 ''compared'':47 ''control'':50 ''cost'':7A,52 ''costa'':24B ''demo'':33 ''end'':62 ''expansion'':4A,39,73 ''further'':69 ''garcia'':19B ''how'':2A ''in'':8A,40 ''information'':29 ''james'':20B ''journal'':27 ''lasted'':59 ''lindqvist'':17B ''lucas'':23B ''months'':46 ''o'':21B ''of'':28,63 ''on'':71 ''over'':44 ''query'':3A,38,72 ''rare'':9A,41 ''results'':67 ''sofia'':25B ''studied'':37 ''studies'':30 ''study'':15A,65 ''support'':68 ''the'':49,57,61,64,66 ''three'':13A ''to'':60 ''we'':36 ''with'':48 ''work'':70 ''year'':14A');
INSERT INTO public.fulltext VALUES (8, '''10'':50,79 ''11'':54 ''2021'':53 ''5555'':51 ''56'':100 ''annealing'':27A ''ceramic'':24A ''chen'':31B ''coatings'':25A ''demo'':52 ''hardness'':22A ''in'':23A ''min'':32B ''modelling'':21A ''under'':26A ''一'':110 ''下'':8A ''与'':18A,89 ''个'':80 ''了'':99 ''件'':7A ''作'':71 ''值'':107 ''分'':19A ''化'':98 ''变'':97 ''处'':4A,35B,61,105 ''察'':78 ''对'':63,84,90 ''层'':12A,42B,67 ''工'':46 ''并'':82 ''度'':14A,38B,69,96 ''建'':16A ''得'':108 ''报'':49 ''探'':57 ''敏'':30B ''料'':45 ''方'':73 ''月'':81 ''材'':44 ''条'':6A ''析'':20A ''果'':88 ''模'':17A ''步'':111 ''比'':94 ''法'':74 ''涂'':11A,41B,66 ''火'':3A,34B,60,104 ''照'':85,91 ''理'':5A,36B,62,106 ''瓷'':10A,40B,65 ''用'':72 ''的'':15A,56,70 ''目'':55 ''相'':93 ''研'':112 ''硬'':13A,37B,68,95 ''程'':47 ''究'':113 ''组'':86,92 ''结'':87,101 ''续'':76 ''观'':77 ''讨'':58 ''论'':102 ''设'':83 ''进'':109 ''连'':75 ''退'':2A,33B,59,103 ''通'':48 ''陈'':29B ''陶'':9A,39B,64');
INSERT INTO public.fulltext VALUES (12, '''10'':60 ''2016'':63 ''5'':64,90 ''5555'':61 ''57'':113 ''chen'':40B ''demo'':62 ''huayu'':28B ''wang'':32B ''wenwei'':33B ''wu'':36B ''zhang'':27B ''zhi'':37B,41B ''一'':123 ''与'':100 ''个'':91 ''中'':8A,43B,70,117 ''了'':112 ''伟'':31B ''作'':82 ''值'':120 ''动'':5A,10A,45B,51B,72,75,119 ''化'':111 ''医'':56 ''华'':25B ''变'':110 ''后'':11A ''吴'':34B ''员'':6A,52B,76 ''复'':55 ''季'':3A ''学'':57 ''宇'':26B ''定'':17A ''察'':89 ''对'':73,95,101 ''并'':93 ''康'':54 ''张'':24B ''得'':121 ''志'':35B,39B ''报'':59 ''探'':67 ''文'':30B ''方'':18A,84 ''春'':2A ''月'':92 ''果'':99 ''步'':124 ''比'':21A,105 ''水'':7A,42B,69,116 ''法'':19A,85 ''测'':16A ''照'':96,102 ''王'':29B ''用'':83 ''的'':20A,66,81 ''目'':65 ''相'':104 ''眠'':13A,47B,78,107 ''睡'':12A,46B,77,106 ''研'':125 ''究'':126 ''组'':97,103 ''结'':98,114 ''续'':87 ''观'':88 ''讨'':68 ''论'':115 ''设'':94 ''质'':14A,48B,79,108 ''较'':22A ''运'':4A,9A,44B,50B,71,74,118 ''进'':122 ''连'':86 ''通'':58 ''量'':15A,49B,80,109 ''陈'':38B');
INSERT INTO public.fulltext VALUES (13, '''10'':26 ''2022'':29 ''35'':39 ''47'':49 ''5555'':27 ''7'':30 ''and'':50 ''by'':48 ''change'':52 ''changed'':47 ''coastal'':10A,19B,36 ''compared'':41 ''control'':44 ''crop'':4A,15B,33,66 ''demo'':28 ''effects'':2A ''end'':56 ''further'':63 ''in'':9A,35 ''journal'':22 ''lasted'':53 ''maria'':14B ''months'':40 ''of'':3A,23,57 ''on'':6A,65 ''over'':38 ''phosphorus'':7A,17B,45 ''results'':61 ''rotation'':5A,16B,34,67 ''science'':25 ''smith'':13B ''soil'':24 ''studied'':32 ''study'':59 ''support'':62 ''the'':43,51,55,58,60 ''to'':54 ''uptake'':8A,18B,46 ''we'':31 ''wetlands'':11A,20B,37 ''with'':42 ''work'':64');
INSERT INTO public.fulltext VALUES (16, '''10'':37 ''13'':41 ''16'':50 ''2013'':40 ''23'':60 ''5555'':38 ''a'':2A ''after'':10A ''and'':61 ''brien'':20B ''browsing'':12A,27B,45,78 ''by'':59 ''change'':63 ''changed'':58 ''citation'':8A,28B,56 ''claire'':21B ''compared'':52 ''comparison'':3A ''control'':55 ''counts'':9A,29B,57 ''demo'':39 ''dubois'':24B ''end'':67 ''faceted'':11A,26B,44,77 ''for'':6A ''further'':74 ''in'':13A,46 ''information'':35 ''jensen'':22B ''journal'':33 ''lasted'':64 ''libraries'':15A,31B,48 ''measuring'':7A ''methods'':5A ''months'':51 ''o'':19B ''of'':4A,34,68 ''omar'':23B ''on'':76 ''over'':49 ''peter'':18B ''results'':72 ''smith'':17B ''sofia'':25B ''studied'':43 ''studies'':36 ''study'':70 ''support'':73 ''the'':54,62,66,69,71 ''to'':65 ''university'':14A,30B,47 ''we'':42 ''with'':53 ''work'':75');
INSERT INTO public.fulltext VALUES (18, '''13'':84 ''37'':106 ''chen'':33B ''guo'':24B ''hai'':34B ''huayan'':39B ''li'':29B,43B ''lingjian'':30B ''lingjun'':25B ''minwen'':44B ''wang'':38B ''一'':114 ''下'':6A ''与'':17A,94 ''个'':85 ''了'':105 ''件'':5A ''作'':76 ''值'':111 ''军'':23B ''分'':18A ''化'':104 ''华'':36B ''变'':103 ''吸'':12A,48B,73,101 ''土'':55 ''壤'':56 ''学'':58 ''寒'':8A,51B,69 ''察'':83 ''对'':67,89,95 ''并'':87 ''建'':15A,28B ''得'':112 ''报'':60 ''探'':63 ''收'':13A,49B,74,102 ''敏'':41B ''文'':42B ''方'':78 ''月'':86 ''李'':26B,40B ''条'':4A ''析'':19A ''果'':93 ''模'':16A ''步'':115 ''比'':99 ''法'':79 ''海'':32B ''滴'':2A,45B,65,109 ''灌'':3A,46B,66,110 ''照'':90,96 ''燕'':37B ''王'':35B ''玲'':22B,27B ''用'':77 ''甸'':10A,53B,71 ''的'':14A,62,75 ''目'':61 ''相'':98 ''研'':116 ''磷'':11A,47B,72,100 ''科'':57 ''究'':117 ''组'':91,97 ''结'':92,107 ''续'':81 ''草'':9A,52B,70 ''观'':82 ''讨'':64 ''论'':108 ''设'':88 ''进'':113 ''连'':80 ''通'':59 ''郭'':21B ''陈'':31B ''高'':7A,50B,68');
INSERT INTO public.fulltext VALUES (3, '''10'':43 ''2008'':46 ''27'':73 ''4'':47 ''54'':96 ''5555'':44 ''an'':2A ''demo'':45 ''effects'':5A ''grain'':10A ''implantation'':8A ''in'':12A ''ion'':7A ''jian'':19B ''liu'':18B,23B ''of'':6A ''on'':9A ''overridden'':3A ''size'':11A ''stainless'':13A ''steel'':14A ''title'':4A ''wenhong'':24B ''一'':106 ''不'':33B,57 ''与'':83 ''个'':74 ''了'':95 ''作'':65 ''值'':103 ''入'':28B,55,102 ''刘'':16B,20B ''化'':94 ''变'':93 ''子'':26B,53,100 ''察'':72 ''寸'':32B,63,92 ''对'':56,78,84 ''尺'':31B,62,91 ''工'':39 ''并'':76 ''建'':17B ''得'':104 ''报'':42 ''探'':50 ''文'':21B ''料'':38 ''方'':67 ''晶'':29B,60,89 ''月'':75 ''材'':37 ''果'':82 ''步'':107 ''比'':88 ''法'':68 ''注'':27B,54,101 ''照'':79,85 ''用'':66 ''的'':49,64 ''目'':48 ''相'':87 ''研'':108 ''离'':25B,52,99 ''程'':40 ''究'':109 ''粒'':30B,61,90 ''红'':22B ''组'':80,86 ''结'':81,97 ''续'':70 ''观'':71 ''讨'':51 ''论'':98 ''设'':77 ''进'':105 ''连'':69 ''通'':41 ''钢'':35B,59 ''锈'':34B,58');
INSERT INTO public.fulltext VALUES (1, '''10'':71 ''13'':99 ''2011'':74 ''3'':75 ''37'':121 ''5555'':72 ''alpine'':24A ''demo'':73 ''drip'':27A ''in'':23A ''irrigation'':28A ''meadows'':25A ''modelling'':20A ''phosphorus'':21A ''under'':26A ''uptake'':22A ''一'':129 ''下'':6A ''与'':17A,109 ''个'':100 ''了'':120 ''件'':5A ''作'':91 ''值'':126 ''光'':45B ''军'':32B ''分'':18A ''劳'':49B ''化'':119 ''华'':39B ''变'':118 ''合'':53B ''吸'':12A,58B,88,116 ''命'':51B ''土'':65 ''壤'':66 ''学'':68 ''寒'':8A,61B,84 ''察'':98 ''对'':82,104,110 ''寿'':50B ''并'':102 ''建'':15A,35B ''得'':127 ''报'':70 ''探'':78 ''收'':13A,59B,89,117 ''敏'':42B ''文'':43B ''方'':93 ''月'':101 ''李'':33B,41B ''条'':4A ''析'':19A ''果'':108 ''模'':16A ''步'':130 ''比'':114 ''法'':94 ''海'':37B ''滴'':2A,55B,80,124 ''激'':44B ''灌'':3A,56B,81,125 ''照'':105,111 ''熔'':46B ''燕'':40B ''王'':38B ''玲'':31B,34B ''用'':92 ''甸'':10A,63B,86 ''疲'':48B ''的'':14A,77,90 ''目'':76 ''相'':113 ''研'':131 ''磷'':11A,57B,87,115 ''科'':67 ''究'':132 ''组'':106,112 ''结'':107,122 ''续'':96 ''草'':9A,62B,85 ''覆'':47B ''观'':97 ''讨'':79 ''论'':123 ''设'':103 ''进'':128 ''连'':95 ''通'':69 ''郭'':30B ''金'':54B ''钛'':52B ''陈'':36B ''高'':7A,60B,83');


--
-- Data for Name: hosts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: listed_namings; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: lost_values; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.lost_values VALUES (4, 'date', 1, 4, '"2016"');
INSERT INTO public.lost_values VALUES (5, 'date', 1, 5, '"2023"');
INSERT INTO public.lost_values VALUES (5, 'abstract', 1, 5, '"目的：探讨喷丸强化对钛合金导热性能的作用。方法：连续观察33个月，并设对照组。结..."');
INSERT INTO public.lost_values VALUES (6, 'abstract', 1, 6, '"目的：探讨绿肥对苹果园根系生长的作用。方法：连续观察9个月，并设对照组。结果：与..."');
INSERT INTO public.lost_values VALUES (7, 'date', 1, 7, '"2013"');
INSERT INTO public.lost_values VALUES (7, 'abstract', 1, 7, '"目的：探讨离子注入对钛合金导热性能的作用。方法：连续观察13个月，并设对照组。结..."');
INSERT INTO public.lost_values VALUES (10, 'date', 1, 10, '"2023"');
INSERT INTO public.lost_values VALUES (10, 'abstract', 1, 10, '"目的：探讨水中运动对夜班工人睡眠质量的作用。方法：连续观察12个月，并设对照组。..."');
INSERT INTO public.lost_values VALUES (11, 'authors', 1, 11, '[{"family":"Smith","given":"A."},{"family":"Costa","given":"E."}]');
INSERT INTO public.lost_values VALUES (11, 'authors', 2, 26, '[{"family":"Smith","given":"A."},{"family":"Costa","given":"E."}]');
INSERT INTO public.lost_values VALUES (11, 'date', 1, 11, '"2021"');
INSERT INTO public.lost_values VALUES (11, 'date', 2, 26, '"2021"');
INSERT INTO public.lost_values VALUES (11, 'container', 1, 11, '"Jour Soil Scie"');
INSERT INTO public.lost_values VALUES (8, 'date', 1, 8, '"2021"');
INSERT INTO public.lost_values VALUES (12, 'date', 1, 31, '"2016"');
INSERT INTO public.lost_values VALUES (12, 'date', 2, 29, '"2016"');
INSERT INTO public.lost_values VALUES (12, 'abstract', 1, 31, '"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果..."');
INSERT INTO public.lost_values VALUES (13, 'authors', 1, 32, '[{"family":"Smith","given":"M.","affiliations":["University of Brackenford"]}]');
INSERT INTO public.lost_values VALUES (13, 'date', 1, 32, '"2022"');
INSERT INTO public.lost_values VALUES (13, 'container', 1, 32, '"Jour Soil Scie"');
INSERT INTO public.lost_values VALUES (16, 'authors', 1, 33, '[{"family":"Smith","given":"P."},{"family":"O''Brien","given":"C."},{"family":"Jensen","given":"O."},{"family":"Dubois","given":"S."}]');
INSERT INTO public.lost_values VALUES (16, 'date', 1, 33, '"2013"');
INSERT INTO public.lost_values VALUES (16, 'container', 1, 33, '"Jour Info Stud"');
INSERT INTO public.lost_values VALUES (3, 'title', 1, 14, '"离子注入对不锈钢晶粒尺寸的影响"');
INSERT INTO public.lost_values VALUES (3, 'title', 2, 3, '"离子注入对不锈钢晶粒尺寸的影响"');
INSERT INTO public.lost_values VALUES (3, 'title', 3, 28, '"离子注入对不锈钢晶粒尺寸的影响"');
INSERT INTO public.lost_values VALUES (3, 'date', 1, 3, '"2008"');
INSERT INTO public.lost_values VALUES (3, 'date', 2, 28, '"2008"');
INSERT INTO public.lost_values VALUES (3, 'abstract', 1, 3, '"目的：探讨离子注入对不锈钢晶粒尺寸的作用。方法：连续观察27个月，并设对照组。结..."');
INSERT INTO public.lost_values VALUES (1, 'title', 1, 1, '"钛合金激光熔覆与疲劳寿命关系的系统评价"');
INSERT INTO public.lost_values VALUES (1, 'authors', 1, 1, '[{"family":"高","given":"玲","other_names":["GAO Ling"]},{"family":"王","given":"海志","other_names":["WANG Haizhi"]}]');
INSERT INTO public.lost_values VALUES (1, 'date', 1, 1, '"2015"');
INSERT INTO public.lost_values VALUES (1, 'date', 2, 27, '"2011"');
INSERT INTO public.lost_values VALUES (1, 'container', 1, 1, '"材料工程进展"');
INSERT INTO public.lost_values VALUES (1, 'volume', 1, 1, '"25"');
INSERT INTO public.lost_values VALUES (1, 'issue', 1, 1, '"4"');
INSERT INTO public.lost_values VALUES (1, 'pages', 1, 1, '"401-407"');
INSERT INTO public.lost_values VALUES (1, 'abstract', 1, 1, '"目的：探讨激光熔覆对钛合金疲劳寿命的作用。方法：连续观察25个月，并设对照组。结..."');


--
-- Data for Name: matches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.matches VALUES (2, 13, 'same', 1, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (2, 27, 'same', 0.9961, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (3, 14, 'same', 0.9998, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (3, 28, 'same', 0.9755, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (4, 16, 'same', 1, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (4, 29, 'doubtful', 0.4883, '["conflict: each title has a word of its own","titles differ in a word","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (5, 17, 'same', 0.9999, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (6, 30, 'same', 0.9949, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (7, 20, 'same', 1, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (9, 25, 'same', 1, '["same title","same authors","same year","same patent number"]', NULL);
INSERT INTO public.matches VALUES (10, 24, 'same', 0.9997, '["same title","same author","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (11, 12, 'same', 0.9997, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (11, 26, 'same', 0.9714, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (12, 26, 'same', 0.988, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (13, 27, 'same', 0.9961, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (14, 28, 'same', 0.988, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (15, 29, 'same', 0.9961, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (16, 29, 'doubtful', 0.4883, '["conflict: each title has a word of its own","titles differ in a word","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (8, 34, 'same', 1, '["same title","same author","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (15, 31, 'same', 1, '["same title","same authors","same journal","same year","same volume","same issue","same pages"]', NULL);
INSERT INTO public.matches VALUES (18, 32, 'same', 1, '["same title","same author","same journal","same year","same volume","same issue","same pages","same DOI"]', NULL);
INSERT INTO public.matches VALUES (29, 31, 'same', 0.9921, '["same title","same authors","same year"]', NULL);
INSERT INTO public.matches VALUES (22, 33, 'same', 1, '["same title","same authors","same journal","same year","same volume","same issue","same pages","same DOI"]', NULL);


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.members VALUES (1, 1);
INSERT INTO public.members VALUES (3, 3);
INSERT INTO public.members VALUES (14, 3);
INSERT INTO public.members VALUES (28, 3);
INSERT INTO public.members VALUES (4, 4);
INSERT INTO public.members VALUES (16, 4);
INSERT INTO public.members VALUES (5, 5);
INSERT INTO public.members VALUES (17, 5);
INSERT INTO public.members VALUES (6, 6);
INSERT INTO public.members VALUES (30, 6);
INSERT INTO public.members VALUES (7, 7);
INSERT INTO public.members VALUES (20, 7);
INSERT INTO public.members VALUES (8, 8);
INSERT INTO public.members VALUES (9, 9);
INSERT INTO public.members VALUES (25, 9);
INSERT INTO public.members VALUES (10, 10);
INSERT INTO public.members VALUES (24, 10);
INSERT INTO public.members VALUES (11, 11);
INSERT INTO public.members VALUES (12, 11);
INSERT INTO public.members VALUES (26, 11);
INSERT INTO public.members VALUES (15, 12);
INSERT INTO public.members VALUES (29, 12);
INSERT INTO public.members VALUES (18, 13);
INSERT INTO public.members VALUES (19, 14);
INSERT INTO public.members VALUES (21, 15);
INSERT INTO public.members VALUES (22, 16);
INSERT INTO public.members VALUES (23, 17);
INSERT INTO public.members VALUES (34, 8);
INSERT INTO public.members VALUES (31, 12);
INSERT INTO public.members VALUES (32, 13);
INSERT INTO public.members VALUES (33, 16);
INSERT INTO public.members VALUES (2, 18);
INSERT INTO public.members VALUES (13, 1);
INSERT INTO public.members VALUES (27, 1);


--
-- Data for Name: mentions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mentions VALUES (1, 1, '郭玲军', -2815542233270675577, NULL, 41);
INSERT INTO public.mentions VALUES (1, 2, '李玲建', -4244664899821128219, NULL, 42);
INSERT INTO public.mentions VALUES (1, 3, '陈海', -298364348428720728, NULL, 43);
INSERT INTO public.mentions VALUES (1, 4, '王华燕', -8723601271297324863, NULL, 44);
INSERT INTO public.mentions VALUES (1, 5, '李敏文', 1489847937117444858, NULL, 45);
INSERT INTO public.mentions VALUES (3, 1, '刘建', -3477756048646923540, NULL, 1);
INSERT INTO public.mentions VALUES (3, 2, '刘文红', -7441518395305283205, NULL, 2);
INSERT INTO public.mentions VALUES (4, 1, '张华宇', 489424039432854098, NULL, 20);
INSERT INTO public.mentions VALUES (4, 2, '王文伟', 8746053365878898107, NULL, 21);
INSERT INTO public.mentions VALUES (4, 3, '吴志', -1526001506804373760, NULL, 22);
INSERT INTO public.mentions VALUES (4, 4, '陈志', 7233183104119843609, NULL, 23);
INSERT INTO public.mentions VALUES (5, 1, '王红', -8723601271297324863, NULL, 3);
INSERT INTO public.mentions VALUES (5, 2, '刘红', -7175655769574919489, NULL, 4);
INSERT INTO public.mentions VALUES (5, 3, '杨文晓', 8739666994242613971, NULL, 5);
INSERT INTO public.mentions VALUES (6, 1, '李欣', -8715693093319908643, NULL, 6);
INSERT INTO public.mentions VALUES (6, 2, '杨欣军', 642901101073302152, NULL, 7);
INSERT INTO public.mentions VALUES (7, 1, '周华军', -6747865914813430801, NULL, 8);
INSERT INTO public.mentions VALUES (7, 2, '王建', 5937826486136931653, NULL, 9);
INSERT INTO public.mentions VALUES (7, 3, '郭志海', -5392457159084914561, NULL, 10);
INSERT INTO public.mentions VALUES (7, 4, '周敏', 1755941541930223133, NULL, 11);
INSERT INTO public.mentions VALUES (7, 5, '黄磊', -2848953088734707137, NULL, 12);
INSERT INTO public.mentions VALUES (8, 1, '陈敏', 20578861930078780, NULL, 13);
INSERT INTO public.mentions VALUES (9, 1, '孙建志', 1769737010358791785, NULL, 14);
INSERT INTO public.mentions VALUES (9, 2, '胡志红', -7976224954924195695, NULL, 15);
INSERT INTO public.mentions VALUES (9, 3, '赵静军', 7263717847877430178, NULL, 16);
INSERT INTO public.mentions VALUES (10, 1, '杨宇海', -647194968275930583, NULL, 17);
INSERT INTO public.mentions VALUES (11, 1, 'Smith, Anna', -4924529084335637619, NULL, 18);
INSERT INTO public.mentions VALUES (11, 2, 'Costa, Elena', -503694309178086105, NULL, 19);
INSERT INTO public.mentions VALUES (12, 1, '张华宇', 489424039432854098, NULL, 20);
INSERT INTO public.mentions VALUES (12, 2, '王文伟', 8746053365878898107, NULL, 21);
INSERT INTO public.mentions VALUES (12, 3, '吴志', -1526001506804373760, NULL, 22);
INSERT INTO public.mentions VALUES (12, 4, '陈志', 7233183104119843609, NULL, 23);
INSERT INTO public.mentions VALUES (13, 1, 'Smith, Maria', 7701844873485790189, NULL, 24);
INSERT INTO public.mentions VALUES (14, 1, 'Smith, Peter', -1484767751562656424, NULL, 25);
INSERT INTO public.mentions VALUES (14, 2, 'Moreau, Sofia', 5241847792578341423, NULL, 26);
INSERT INTO public.mentions VALUES (14, 3, 'Smith, David', -8742955739507502333, NULL, 27);
INSERT INTO public.mentions VALUES (15, 1, 'Rossi, David', -1790528744268418813, NULL, 28);
INSERT INTO public.mentions VALUES (15, 2, 'García, Elena', 5603855394061260964, NULL, 29);
INSERT INTO public.mentions VALUES (15, 3, 'Smith, Maria', 7701844873485790189, NULL, 30);
INSERT INTO public.mentions VALUES (15, 4, 'Tanaka, James', -7606946388549579018, NULL, 31);
INSERT INTO public.mentions VALUES (15, 5, 'Smith, Lucas', -150650769670728164, NULL, 32);
INSERT INTO public.mentions VALUES (16, 1, 'Smith, Peter', -1484767751562656424, NULL, 33);
INSERT INTO public.mentions VALUES (16, 2, 'O''Brien, Claire', 8867709153093768836, NULL, 34);
INSERT INTO public.mentions VALUES (16, 3, 'Jensen, Omar', -6627442037810222441, NULL, 35);
INSERT INTO public.mentions VALUES (16, 4, 'Dubois, Sofia', 3378848896897167525, NULL, 36);
INSERT INTO public.mentions VALUES (17, 1, 'Lindqvist, Anna', -7548768765341375929, NULL, 37);
INSERT INTO public.mentions VALUES (17, 2, 'García, James', -1450583750029782823, NULL, 38);
INSERT INTO public.mentions VALUES (17, 3, 'O''Brien, Lucas', 4447626564168360131, NULL, 39);
INSERT INTO public.mentions VALUES (17, 4, 'Costa, Sofia', -115710895561240525, NULL, 40);
INSERT INTO public.mentions VALUES (18, 1, '郭玲军', -2815542233270675577, NULL, 41);
INSERT INTO public.mentions VALUES (18, 2, '李玲建', -4244664899821128219, NULL, 42);
INSERT INTO public.mentions VALUES (18, 3, '陈海', -298364348428720728, NULL, 43);
INSERT INTO public.mentions VALUES (18, 4, '王华燕', -8723601271297324863, NULL, 44);
INSERT INTO public.mentions VALUES (18, 5, '李敏文', 1489847937117444858, NULL, 45);


--
-- Data for Name: naming_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.naming_keys VALUES (-913622802925980103, 3248024386076189697);
INSERT INTO public.naming_keys VALUES (4759351772409728291, 3248024386076189697);
INSERT INTO public.naming_keys VALUES (5141674108243922701, 3248024386076189697);
INSERT INTO public.naming_keys VALUES (84006845998571370, 2197153957859325189);
INSERT INTO public.naming_keys VALUES (-6171656996052696497, 2197153957859325189);
INSERT INTO public.naming_keys VALUES (1521234321736655838, 2197153957859325189);
INSERT INTO public.naming_keys VALUES (-2776890507442836094, 3307420530792696489);
INSERT INTO public.naming_keys VALUES (2739687892777138297, 3307420530792696489);
INSERT INTO public.naming_keys VALUES (-7168561018551991722, 3307420530792696489);
INSERT INTO public.naming_keys VALUES (337215471877009934, 8882374743022413);
INSERT INTO public.naming_keys VALUES (-8401113379679321727, 8882374743022413);
INSERT INTO public.naming_keys VALUES (3732699554052585654, 8882374743022413);
INSERT INTO public.naming_keys VALUES (6608823106325999457, 659996035474749133);
INSERT INTO public.naming_keys VALUES (1684663259845904379, 659996035474749133);
INSERT INTO public.naming_keys VALUES (457817549161887550, 659996035474749133);
INSERT INTO public.naming_keys VALUES (2132654883769167193, 2596100865827952111);
INSERT INTO public.naming_keys VALUES (-1285936324924950756, 2596100865827952111);
INSERT INTO public.naming_keys VALUES (5423111558853477052, 2596100865827952111);
INSERT INTO public.naming_keys VALUES (2132654883769167193, 1773335675193654269);
INSERT INTO public.naming_keys VALUES (3447299715292833820, 1773335675193654269);
INSERT INTO public.naming_keys VALUES (5423111558853477052, 1773335675193654269);
INSERT INTO public.naming_keys VALUES (-7166412888612451501, 1346739945420843603);
INSERT INTO public.naming_keys VALUES (486072622254387441, 1346739945420843603);
INSERT INTO public.naming_keys VALUES (-3534323534684217031, 1346739945420843603);
INSERT INTO public.naming_keys VALUES (7871720670541100992, 851198214775924247);
INSERT INTO public.naming_keys VALUES (337215471877009934, 851198214775924247);
INSERT INTO public.naming_keys VALUES (3732699554052585654, 851198214775924247);
INSERT INTO public.naming_keys VALUES (-6245764953849565206, 3001527756966521273);
INSERT INTO public.naming_keys VALUES (2820831717188039836, 3001527756966521273);
INSERT INTO public.naming_keys VALUES (5745019990578095533, 3001527756966521273);
INSERT INTO public.naming_keys VALUES (8214774751314196327, 2254712853757485307);
INSERT INTO public.naming_keys VALUES (-2488770297109544075, 2254712853757485307);
INSERT INTO public.naming_keys VALUES (-2744661777078097092, 1176964644242848061);
INSERT INTO public.naming_keys VALUES (-6659442435705228905, 1176964644242848061);
INSERT INTO public.naming_keys VALUES (-4843832084023566999, 1176964644242848061);


--
-- Data for Name: namings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.namings VALUES (3248024386076189697, 4759351772409728291, '{"name":"材料工程学报","issn":["9992-0107"]}', 8, 2, 2);
INSERT INTO public.namings VALUES (2197153957859325189, 84006845998571370, '{"name":"土壤科学通报","issn":["9990-2109"]}', 5, 2, 2);
INSERT INTO public.namings VALUES (3307420530792696489, -2776890507442836094, '{"name":"材料工程进展","issn":["9992-1103"]}', 9, 0, 1);
INSERT INTO public.namings VALUES (8882374743022413, 3732699554052585654, '{"name":"Jour Soil Scie","issn":["9990-0009"]}', 3, 0, 2);
INSERT INTO public.namings VALUES (659996035474749133, 457817549161887550, '{"name":"Advances in Materials Engineering","issn":["9992-1006"]}', 1, 1, 1);
INSERT INTO public.namings VALUES (1346739945420843603, -3534323534684217031, '{"name":"材料工程通报","issn":["9992-210X"]}', 10, 2, 2);
INSERT INTO public.namings VALUES (851198214775924247, 3732699554052585654, '{"name":"Journal of Soil Science","issn":["9990-0009"]}', 3, 3, 3);
INSERT INTO public.namings VALUES (3001527756966521273, -6245764953849565206, '{"name":"康复医学通报","issn":["9991-2104"]}', 7, 2, 2);
INSERT INTO public.namings VALUES (2254712853757485307, 8214774751314196327, '{"name":"土壤科学年会","is_meeting":true}', 4, 1, 1);
INSERT INTO public.namings VALUES (1176964644242848061, -4843832084023566999, '{"name":"康复医学学报","issn":["9991-0101"]}', 6, 1, 1);
INSERT INTO public.namings VALUES (2596100865827952111, 5423111558853477052, '{"name":"Journal of Information Studies","issn":["9993-0005"]}', 1, 2, 2);
INSERT INTO public.namings VALUES (1773335675193654269, 5423111558853477052, '{"name":"Jour Info Stud","issn":["9993-0005"]}', 1, 0, 1);


--
-- Data for Name: notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notes VALUES ('chinese_index', '48712e3bc105182c7e7b85da', '2026-12-24T23:45:55Z	8330570567d9468a0eb46f64e456ced18420b3b289996eac8b5d78d77b680b4a	3513:1798155955.217045:1798155955217045110');
INSERT INTO public.notes VALUES ('citation_index', '1ab3440a96b3aa7cf5d1c0e0', '2026-12-24T23:45:55Z	d0e75b300573747d33bb790d5f1a1acb0d99ec47385484a05a61d3efafb11f0e	382:1798155955.2173173:1798155955217317258');
INSERT INTO public.notes VALUES ('library', '3dd7ebbfdf0bab2b7dc4c9ab', '2026-12-24T23:45:55Z	9bebd5ef3efde8a86a580440dfbefcc7aef177f220f3669ea87896fccb5521c6	307:1798155955.217608:1798155955217608085');
INSERT INTO public.notes VALUES ('', 'c392347f70efbd843c212051', '{
"format": 1,
"method": "boosting",
"trained_on": {"books_a":113,"chinese":56,"cora":66865,"cytology_screening":922,"dblp_acm":2153,"diabetes":2556,"generated":8003,"misq":5318,"stroke":487},
"trees": {
"article": [
["title_swapped",-0.125,["first_author",0.5,["title_inside",0.837959,-0.2341,-0.1345],["title_ratio",0.064583,-0.1122,0.0082]],["authors_of_fewer",0.475,["identifier",0.25,0.0131,0.054],["years_apart",-0.75,0.1447,0.233]]],
["title_inside",0.845612,["first_author",0.5,["authors_of_fewer",0.633333,-0.2107,-0.1658],["title_ratio",0.129167,-0.0999,0.0085]],["authors_common",0.75,["authors_of_fewer",0.475,0.0102,0.0324],["years_apart",-0.75,0.1268,0.2082]]],
["title_swapped",-0.125,["authors_of_more",0.621429,["authors_of_more",0.464286,-0.1916,-0.1367],["years_apart",-0.75,-0.0775,0.0091]],["authors_of_fewer",0.475,["identifier",0.25,0.0101,0.0463],["title_shared",4.25,0.1591,0.1926]]],
["title_inside",0.845612,["first_author",0.5,["authors_of_fewer",0.633333,-0.179,-0.1432],["title_ratio",0.129167,-0.0803,0.0068]],["authors_of_fewer",0.475,0.0086,["years_apart",-0.75,0.0967,0.1765]]],
["title_inside",0.91735,["authors_of_more",0.621429,["authors_of_fewer",0.633333,-0.1685,-0.1025],["authors_of_fewer",0.791667,-0.0691,0.01]],["authors_of_more",0.263889,["authors_of_more",0.183333,0.0205,0.086],["venue_name",0.75,0.1338,0.1685]]],
["title_swapped",-0.125,["first_author",0.5,["venue_name",0.75,-0.1642,-0.1446],["title_ratio",0.064583,-0.0638,0.004]],["authors_of_fewer",0.475,["authors_of_more",0.145833,0.0103,0.0342],["title_shared",4.25,0.1231,0.1598]]],
["title_inside",0.919677,["first_author",0.5,["authors_of_fewer",0.633333,-0.1531,-0.114],["title_ratio",0.087121,-0.0481,0.0098]],["authors_of_more",0.263889,["authors_of_fewer",0.475,0.0147,0.0819],["venue_name",0.75,0.1151,0.1529]]],
["title_letters",0.758098,["first_author",0.5,["authors_of_fewer",0.4125,-0.1542,-0.1324],["venue_name",0.75,-0.0699,0.0078]],["authors_of_fewer",0.55,["identifier",0.25,0.0129,0.041],["venue_name",0.75,0.1101,0.1469]]],
["title_inside",0.919677,["authors_of_more",0.621429,["authors_of_fewer",0.633333,-0.1419,-0.0796],["title_ratio",0.064583,-0.0206,0.0112]],["authors_of_more",0.263889,["authors_of_more",0.183333,0.0134,0.0496],["title_shared",4.25,0.102,0.1422]]],
["title_letters",0.758098,["authors_of_more",0.436508,["venue_name",0.75,-0.145,-0.1205],["title_ratio",0.129167,-0.0633,0.0101]],["authors_of_fewer",0.55,["title_letters",0.981333,0.0116,0.0128],["venue_name",0.75,0.0955,0.1374]]],
["title_inside",0.919677,["first_author",0.5,["authors_of_fewer",0.4125,-0.1423,-0.1173],["title_ratio",0.129167,-0.0409,0.0113]],["authors_of_fewer",0.55,["identifier",0.25,0.0122,0.033],["title_shared",4.25,0.0893,0.1339]]],
["title_letters",0.759057,["authors_of_more",0.436508,["venue_name",0.75,-0.1391,-0.1091],["title_ratio",0.129167,-0.0505,0.0076]],["authors_of_more",0.292857,0.0121,["venue_name",0.75,0.0788,0.13]]],
["title_inside",0.921102,["first_author",0.5,["authors_of_fewer",0.4125,-0.1373,-0.1083],["title_ratio",0.138095,-0.0374,0.012]],["authors_of_more",0.345238,["identifier",0.75,0.0132,0.0296],["title_shared",4.25,0.0756,0.1274]]],
["title_letters",0.759845,["authors_of_more",0.436508,["venue_name",0.75,-0.1345,-0.0991],["title_ratio",0.138095,-0.0467,0.0099]],["authors_of_fewer",0.690476,0.0134,["venue_kind",0.5,0.0785,0.1255]]],
["title_inside",0.921102,["authors_of_fewer",0.633333,["venue_name",0.75,-0.1315,-0.0988],["title_ratio",0.160256,-0.0533,0.0114]],["authors_of_more",0.3875,0.0129,["title_shared",4.25,0.0635,0.1217]]],
["title_swapped",-0.75,["first_author",-0.5,["authors_common",0.75,-0.1317,-0.1126],["title_letters",0.429564,-0.0867,-0.0128]],["venue_name",0.75,["title_shared",7.25,0.0065,0.0627],["authors_of_more",0.683333,0.0642,0.1198]]],
["title_letters",0.830385,["first_author",0.5,["authors_of_fewer",0.4125,-0.1339,-0.0874],["volume",0.5,-0.0465,0.0174]],["authors_of_more",0.527778,["identifier",0.25,0.023,0.0343],["venue_kind",0.5,0.0699,0.1197]]],
["title_letters",0.830385,["first_author",0.5,["authors_of_fewer",0.4125,-0.1325,-0.0817],["volume",0.5,-0.0403,0.0154]],["venue_name",0.75,["title_shared",7.25,0.0209,0.0487],["authors_common",1.25,0.0699,0.1191]]],
["title_swapped",-0.75,["first_author",-0.5,["authors_common",0.75,-0.128,-0.0998],["title_letters",0.429564,-0.0794,-0.0108]],["venue_name",0.75,["title_shared",7.25,-0.0004,0.0472],["authors_common",1.25,0.0604,0.1156]]],
["authors_of_fewer",0.6125,["first_author",-0.5,["authors_of_more",0.225,-0.1427,-0.078],["title_start",0.488578,-0.0602,0.0109]],["title_shared",4.25,["authors_common",3.5,0.0142,0.0492],["title_letters",0.992187,0.0638,0.1147]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_page",0.25,-0.1547,-0.1138],["title_ratio",0.788889,-0.0646,0.0111]],["title_shared",4.25,["authors_common",3.5,0.0125,0.0441],["title_letters",0.992537,0.0617,0.1125]]],
["title_swapped",-0.75,["first_author",-0.5,["authors_common",0.75,-0.1257,-0.0943],["title_letters",0.4277,-0.079,-0.0033]],["venue_name",0.75,-0.0026,["authors_common",1.25,0.0498,0.1094]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.48,-0.2566],["authors_of_fewer",0.391667,-0.174,-0.0553]],["title_letters",0.789695,["abstract_letters",0.729944,-0.0465,0.0212],["authors_of_fewer",0.96131,0.023,0.0986]]],
["authors_of_fewer",0.6125,["authors_of_fewer",0.345238,["volume",-0.5,-0.2335,-0.1282],["title_ratio",0.613248,-0.0766,0.0097]],["title_shared",4.25,["authors_of_more",0.225,0.0106,0.0111],["title_letters",0.992753,0.0547,0.1075]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.4183,["volume",0.5,-0.1704,-0.0439]],["title_letters",0.789695,["title_shared",6.25,-0.0409,0.0122],["venue_name",0.75,0.0226,0.0955]]],
["authors_of_more",0.436508,["authors_of_fewer",0.345238,["title_shared",5.75,-0.1469,-0.0792],["title_inside",0.75422,-0.0744,0.0097]],["title_shared",4.25,["title_ratio",0.944444,0.0102,0.0119],["title_letters",0.992857,0.0538,0.104]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_author",-0.5,-0.1401,-0.0952],["title_inside",0.700818,-0.0596,0.0034]],["title_shared",4.25,["title_inside",0.82207,0.0082,0.0097],["title_letters",0.993031,0.0513,0.1024]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.3438,-0.1879],["venue_name",-0.5,-0.1428,-0.0454]],["title_letters",0.833885,["title_inside",0.974984,-0.0383,0.0188],["authors_of_more",0.795833,0.0243,0.0905]]],
["authors_of_more",0.436508,["authors_of_fewer",0.345238,["title_shared",3.75,-0.1515,-0.0838],["title_ratio",0.620192,-0.0692,0.009]],["title_shared",5.75,["authors_common",3.25,0.0124,0.0468],["title_letters",0.994117,0.0555,0.1044]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.2874,-0.1566],["title_start",0.162281,-0.1248,-0.0412]],["title_letters",0.833885,["title_inside",0.939976,-0.034,0.0157],["authors_common",2.25,0.0452,0.1049]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_author",-0.5,-0.1412,-0.089],["title_inside",0.700818,-0.0542,-0.0006]],["title_shared",4.25,["title_start",0.745968,0.0057,0.0087],["title_letters",0.993311,0.0462,0.0977]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2458,["venue_name",0.75,-0.1362,-0.0341]],["authors_of_more",0.560386,["authors_of_fewer",0.633333,-0.0275,0.017],["title_shared",5.25,0.0341,0.0948]]],
["title_letters",0.416333,["title_letters",0.198901,["title_swapped",-2.75,-0.1699,-0.121],["title_swapped",-3.25,-0.1012,-0.0271]],["authors_of_more",0.263889,["title_shared",4.75,-0.0239,-0.0223],["issue",0.5,0.0271,0.0948]]],
["venue_name",0.75,["years_apart",-0.25,["first_author",-0.5,-0.1915,-0.1287],["title_swapped",-2.25,-0.0678,0.0035]],["title_letters",0.988571,["abstract_letters",0.646032,0.0041,0.0137],["authors_common",2.25,0.042,0.1147]]],
["authors_of_fewer",0.345238,["title_shared",5.75,["volume",-0.5,-0.1913,-0.1396],["title_start",0.835366,-0.0733,-0.0509]],["venue_name",0.75,["title_shared",6.25,-0.0383,0.0077],["title_letters",0.988094,0.0132,0.0766]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2315,["first_author",0.5,-0.1409,-0.0288]],["title_letters",0.833885,["title_inside",0.937004,-0.028,0.0063],["last_page",0.5,0.0368,0.1057]]],
["authors_of_fewer",0.6125,["first_author",-0.5,["authors_of_more",0.145833,-0.1232,-0.0601],["title_ratio",0.641026,-0.0549,-0.0007]],["title_shared",4.25,["title_letters",0.995726,0.0021,0.0032],["title_letters",0.993902,0.0385,0.0901]]],
["title_letters",0.416333,["title_letters",0.198901,["title_swapped",-2.75,-0.1668,-0.1123],["pages",0.5,-0.0819,-0.0256]],["venue_name",0.75,["title_letters",0.630536,-0.0247,-0.0246],["authors_of_more",0.763889,0.0153,0.0739]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2114,["first_author",0.5,-0.13,-0.0298]],["authors_of_more",0.577381,["authors_of_fewer",0.775,-0.0245,0.0179],["title_shared",5.25,0.0236,0.0859]]],
["title_letters",0.416333,["first_author",-0.5,["title_added",-7.75,-0.213,-0.1086],["title_letters",0.251437,-0.0845,-0.0276]],["venue_name",0.75,["title_letters",0.781837,-0.024,-0.0229],["authors_of_more",0.732143,0.013,0.0701]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1939,["first_author",0.5,-0.1201,-0.0271]],["identifier",0.75,["authors_of_more",0.577381,-0.023,0.0409],["pages",0.5,0.1015,0.1482]]],
["authors_of_fewer",0.345238,["title_shared",3.75,["authors_of_more",0.025,-0.1638,-0.1293],["title_start",0.462614,-0.0796,-0.0419]],["venue_name",0.75,["title_shared",6.25,-0.033,0.0051],["title_letters",0.988094,0.0084,0.0638]]],
["first_page",-0.5,["authors_common",0.75,["pages",0.5,-0.2485,-0.2092],["title_shared",4.5,-0.1611,-0.0942]],["years_apart",-0.75,["last_page",0.5,-0.0868,-0.0336],["title_letters",0.833885,-0.0149,0.0488]]],
["abstract_letters",0.952857,["authors_of_fewer",0.345238,["title_shared",3.75,-0.1505,-0.0738],["last_page",0.5,-0.0042,0.0617]],["venue_name",0.5,["first_page",0.75,0.0676,0.0782],["title_start",0.590103,0.1124,0.1337]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["first_page",-0.5,-0.2048,-0.0352],["title_shared",4.25,-0.007,0.056]],["title_inside",0.655914,0.0678,["years_apart",-0.75,0.1091,0.1319]]],
["title_letters",0.416333,["title_letters",0.198901,["title_added",-7.75,-0.2344,-0.1229],["authors_of_more",0.183333,-0.0842,-0.0366]],["last_page",0.5,["issue",0.5,-0.021,0.0243],["title_shared",5.25,0.0431,0.1183]]],
["venue_name",0.75,["authors_of_more",0.71131,["first_author",-0.5,-0.145,-0.0582],["title_added",-1.25,-0.0217,-0.0035]],["abstract_letters",0.952857,["last_page",0.5,0.0099,0.0647],["title_added",-0.25,0.08,0.1344]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1898,["title_start",0.16058,-0.1069,-0.0346]],["identifier",0.75,["last_page",0.5,-0.0039,0.0611],["first_page",0.5,0.0966,0.1506]]],
["authors_of_more",0.095455,["title_shared",3.75,["authors_common",0.25,-0.16,-0.1227],["title_ratio",0.961538,-0.0943,-0.0464]],["venue_name",0.75,["volume",0.5,-0.0433,0.001],["title_letters",0.979379,0.0032,0.0524]]],
["first_page",-0.5,["title_added",-0.75,["venue_name",0.25,-0.2703,-0.2617],["title_shared",3.0,-0.2007,-0.1274]],["title_swapped",-0.75,["first_author",0.5,-0.0749,-0.0176],["authors_common",2.25,0.0051,0.0788]]],
["authors_of_more",0.129167,["volume",-0.5,["issue",0.5,-0.2091,-0.2006],["first_author",-0.5,-0.0928,-0.0108]],["title_shared",7.75,["title_shared",4.25,-0.0049,0.0288],["title_letters",0.993902,0.0462,0.1001]]],
["identifier",0.75,["title_letters",0.416333,["title_letters",0.198901,-0.1369,-0.056],["authors_of_more",0.129167,-0.0313,0.0245]],["authors_of_more",0.535714,["title_shared",0.625,0.0518,0.0586],["volume",0.5,0.1006,0.1365]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1767,["title_start",0.141447,-0.0991,-0.0349]],["last_page",0.5,["authors_of_more",0.809091,-0.023,0.0185],["title_shared",5.25,0.0435,0.1167]]],
["last_page",0.5,["venue_name",0.75,["years_apart",-0.75,-0.1202,-0.0429],["title_start",0.045115,-0.0128,0.0203]],["title_shared",5.25,["abstract_letters",0.697032,0.0224,0.0665],["venue_name",0.25,0.0828,0.1268]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.1955,-0.0294],["title_shared",5.75,-0.0024,0.0504]],["title_start",0.012947,0.0604,["years_apart",-0.75,0.1015,0.1312]]],
["identifier",0.75,["title_letters",0.416333,["title_letters",0.198901,-0.1313,-0.0503],["venue_name",0.75,-0.0226,0.024]],["authors_of_more",0.535714,["title_shared",0.125,0.0526,0.0597],["volume",0.5,0.0992,0.1378]]],
["last_page",0.5,["venue_name",0.75,["venue_name",-0.5,-0.1437,-0.039],["title_letters",0.637776,-0.0177,0.0184]],["title_shared",5.25,["abstract_letters",0.799543,0.023,0.0684],["venue_name",0.25,0.082,0.1245]]],
["first_page",-0.5,["title_added",-0.75,["venue_name",0.25,-0.3126,-0.2377],["title_shared",6.5,-0.1793,-0.1077]],["years_apart",-0.75,["volume",0.5,-0.0705,-0.0297],["identifier",0.75,0.0103,0.1237]]],
["authors_of_fewer",0.345238,["title_shared",3.75,["authors_of_fewer",0.05,-0.1536,-0.129],["title_start",0.443275,-0.0463,-0.0387]],["title_added",-1.25,["title_letters",0.785921,-0.0385,-0.0136],["authors_common",2.25,0.0081,0.0666]]],
["identifier",0.75,["title_swapped",-3.25,["title_inside",0.423629,-0.1331,-0.0354],["venue_name",0.75,-0.023,0.0224]],["authors_of_more",0.535714,0.0511,["volume",0.5,0.0998,0.1379]]],
["last_page",0.5,["authors_of_more",0.129167,["first_page",-0.5,-0.1568,-0.0448],["title_start",0.109233,-0.0219,0.0169]],["title_shared",5.25,["abstract_letters",0.807875,0.0218,0.0665],["venue_name",0.25,0.0819,0.1223]]],
["volume",-0.5,["issue",0.5,["title_ratio",0.035714,-0.1777,-0.1648],["authors_of_fewer",0.083333,-0.1545,-0.1383]],["identifier",0.75,["last_page",0.5,-0.0114,0.0402],["first_page",0.5,0.0916,0.1934]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1703,["title_start",0.069697,-0.095,-0.021]],["identifier",0.75,["first_author",0.5,-0.0181,0.0235],["pages",0.5,0.0689,0.1627]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.183,-0.0254],["first_page",0.75,-0.0017,0.054]],["title_shared",3.5,["title_inside",0.58184,0.0571,0.0816],["years_apart",-0.25,0.1004,0.1338]]],
["title_letters",0.198901,["title_swapped",-1.25,["title_swapped",-2.75,-0.1554,-0.1375],["title_letters",0.04881,-0.0775,-0.0598]],["volume",0.5,["authors_of_more",0.96131,-0.055,-0.0096],["identifier",0.75,0.0131,0.1753]]],
["first_page",-0.5,["title_added",-0.75,["title_start",0.045455,-0.2889,-0.2378],["title_shared",6.5,-0.1516,-0.0817]],["volume",0.5,["authors_of_more",0.71131,-0.0519,-0.0098],["identifier",0.75,0.0126,0.1774]]],
["authors_of_more",0.077381,["title_shared",3.75,["pages",0.5,-0.1505,-0.1342],["title_ratio",0.899038,-0.0646,-0.0432]],["title_added",-1.25,["title_inside",0.985184,-0.0406,-0.0108],["authors_common",2.25,0.0055,0.0586]]],
["title_swapped",-3.25,["title_inside",0.418393,["title_letters",0.367007,-0.143,-0.0883],-0.0227],["volume",0.5,["venue_name",0.25,-0.0223,-0.0124],["identifier",0.75,0.0186,0.1492]]],
["abstract_letters",0.952857,["venue_kind",-0.25,["title_swapped",-0.625,-0.135,-0.1111],["last_page",0.5,-0.0111,0.0537]],["title_shared",3.5,["title_shared",1.75,0.0547,0.0741],["issue",0.5,0.1274,0.1283]]],
["first_page",-0.5,["title_added",-0.75,["title_start",0.045455,-0.2989,-0.2134],["title_shared",6.5,-0.1394,-0.0742]],["years_apart",-0.75,["title_shared",4.25,-0.0514,-0.0257],["last_page",0.5,0.0025,0.0444]]],
["title_letters",0.198901,["title_swapped",-1.25,["title_swapped",-2.75,-0.1501,-0.1373],["title_inside",0.093074,-0.0713,-0.0571]],["authors_of_more",0.129167,["first_page",0.75,-0.0386,-0.0058],["title_shared",7.75,0.0051,0.0739]]],
["authors_of_fewer",0.345238,["title_shared",4.75,["title_shared",1.75,-0.134,-0.0954],-0.0362],["title_added",-1.25,["title_letters",0.780776,-0.0329,-0.0055],["authors_common",3.25,0.0082,0.0735]]],
["venue_name",0.75,["authors_of_fewer",0.5625,["first_author",-0.5,-0.1395,-0.0469],["authors_of_more",0.96131,-0.0233,-0.0045]],["abstract_letters",0.952857,["last_page",0.5,0.005,0.0372],["title_start",0.468864,0.0669,0.1333]]],
["volume",-0.5,["issue",0.5,["title_ratio",0.5005,-0.1613,-0.145],-0.1154],["identifier",0.75,["title_swapped",-3.25,-0.0607,0.0053],["pages",0.5,0.0793,0.2363]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.15,["title_start",0.077935,-0.0569,-0.0165]],["last_page",0.5,["authors_of_more",0.721726,-0.0157,0.0102],["title_shared",5.25,0.0265,0.1077]]],
["title_letters",0.198901,["title_swapped",-1.25,["title_swapped",-2.75,-0.1464,-0.1362],["title_inside",0.093074,-0.0671,-0.0545]],["venue_name",0.75,["authors_of_fewer",0.96131,-0.0499,-0.0064],["abstract_letters",0.952857,0.0129,0.1275]]],
["first_page",0.75,["title_swapped",-0.75,["issue",0.5,-0.1307,-0.046],["title_added",-1.75,-0.0242,0.0073]],["authors_common",2.25,["title_inside",0.979362,0.0083,0.0217],["title_inside",0.625,0.0537,0.1041]]],
["first_page",-0.5,["title_added",-0.75,["title_added",-1.25,-0.2474,-0.2425],["title_shared",6.5,-0.126,-0.0647]],["venue_name",0.75,["authors_of_fewer",0.817805,-0.0504,-0.0063],["abstract_letters",0.952857,0.0127,0.1107]]],
["volume",-0.5,["issue",0.5,["title_start",0.293385,-0.1578,-0.1389],["identifier",0.25,-0.1109,-0.1099]],["identifier",0.75,["title_swapped",-3.25,-0.0552,0.0045],["pages",0.5,0.0735,0.2539]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1325,-0.0883],["last_page",0.5,["venue_name",0.75,-0.0346,0.0054],["title_shared",3.75,0.0222,0.0993]]],
["authors_of_more",0.077381,["title_shared",3.75,["pages",0.5,-0.1444,-0.1323],["title_ratio",0.899038,-0.0455,-0.0372]],["volume",0.5,["venue_kind",0.5,-0.0291,-0.0015],["identifier",0.75,0.0105,0.1913]]],
["title_letters",0.198901,["title_added",-2.25,["venue_kind",0.5,-0.2451,-0.1381],["title_inside",0.156923,-0.0804,-0.056]],["authors_of_more",0.129167,["first_page",0.75,-0.0339,-0.0084],["first_page",0.75,0.0016,0.0549]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1365,["title_start",0.075962,-0.0532,-0.0155]],["authors_of_fewer",0.6125,["title_letters",0.655966,-0.0154,-0.0154],["title_shared",5.25,0.0023,0.0502]]],
["first_page",-0.5,["title_added",-0.75,["title_added",-1.25,-0.2532,-0.2001],["title_shared",6.5,-0.1114,-0.0565]],["volume",0.5,["title_added",-1.25,-0.0442,-0.0091],["identifier",0.75,0.01,0.1916]]],
["title_letters",0.198901,["title_swapped",-1.25,["title_swapped",-2.75,-0.1427,-0.1342],-0.0476],["last_page",0.5,["venue_name",0.75,-0.0291,0.0079],["title_shared",4.25,0.0169,0.0921]]],
["volume",-0.5,["title_shared",0.125,["years_apart",-0.75,-0.1511,-0.1182],-0.0992],["identifier",0.75,["title_swapped",-3.25,-0.0532,0.0046],["first_page",0.5,0.0619,0.2618]]],
["authors_of_more",0.129167,["volume",-0.5,["issue",0.5,-0.1656,-0.1439],["first_author",-0.5,-0.0683,-0.0082]],["title_shared",7.75,["last_page",0.5,-0.0048,0.0288],["title_letters",0.994845,0.0334,0.0894]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1306,-0.0775],["last_page",0.5,["authors_of_more",0.129167,-0.032,0.0031],["title_shared",3.25,0.0226,0.0842]]],
["venue_name",-0.5,["first_page",0.25,["title_start",0.436569,-0.3029,-0.1129],["title_letters",0.479515,-0.0448,-0.0366]],["title_swapped",-2.25,["abstract_letters",0.642857,-0.0354,-0.0335],["issue",0.5,-0.0085,0.0291]]],
["title_letters",0.2158,["title_swapped",-1.75,["title_swapped",-2.75,-0.1394,-0.1318],-0.0437],["years_apart",-0.75,["last_page",0.5,-0.039,-0.0179],["abstract_letters",0.859635,0.0056,0.1055]]],
["first_page",-0.5,["title_added",-0.75,["title_added",-1.25,-0.2615,-0.1447],["title_shared",6.5,-0.0995,-0.0518]],["venue_name",0.75,["authors_of_more",0.96131,-0.039,-0.0017],["abstract_letters",0.952857,0.0102,0.0991]]],
["title_letters",0.198901,["title_added",-2.25,["pages",0.5,-0.2129,-0.1319],["title_inside",0.156923,-0.0632,-0.0427]],["authors_of_more",0.129167,["title_ratio",0.845238,-0.042,-0.0121],["first_page",0.75,0.0001,0.0491]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1276,-0.0712],["last_page",0.5,["title_swapped",-0.75,-0.0371,0.001],["title_letters",0.983754,0.0183,0.0737]]],
["volume",-0.5,["title_shared",0.125,["years_apart",-0.25,-0.1424,-0.11],-0.088],["identifier",0.75,["years_apart",-0.75,-0.0387,0.0045],["pages",0.5,0.0611,0.2652]]],
["venue_name",-0.5,["first_page",0.25,["title_ratio",0.944444,-0.2884,-0.1045],["title_letters",0.460769,-0.0381,-0.0335]],["authors_of_more",0.129167,["first_page",0.75,-0.0239,-0.0061],["title_shared",7.75,0.0018,0.0704]]],
["first_page",-0.5,["title_added",-1.25,-0.262,["title_added",-0.125,-0.1087,-0.0485]],["venue_name",0.75,["authors_of_more",0.96131,-0.0347,-0.003],["abstract_letters",0.952857,0.0096,0.0935]]],
["title_letters",0.2158,["title_added",-2.25,["pages",0.5,-0.2036,-0.1299],["authors_common",1.5,-0.0655,-0.0407]],["years_apart",-0.75,["last_page",0.5,-0.0312,-0.0163],["last_page",0.5,0.0005,0.0374]]],
["title_swapped",-3.25,["title_inside",0.411556,["title_letters",0.36203,-0.1343,-0.0632],["title_inside",0.429407,-0.029,-0.0167]],["issue",0.5,["title_letters",0.990908,-0.0156,-0.0045],["authors_of_more",0.732143,0.0062,0.0405]]],
["authors_of_fewer",0.4125,["title_letters",0.806556,["issue",0.5,-0.1427,-0.1238],-0.0259],["title_added",-1.25,["title_letters",0.789295,-0.0254,-0.0053],["authors_common",2.25,0.0023,0.0464]]],
["volume",-0.5,["title_shared",0.125,["years_apart",-0.25,-0.1394,-0.1044],-0.0824],["identifier",0.75,["title_swapped",-0.75,-0.0277,0.0057],["first_page",0.5,0.058,0.2588]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1222,-0.061],["last_page",0.5,["authors_of_more",0.129167,-0.0267,0.0021],["title_shared",3.25,0.0205,0.0802]]],
["venue_name",-0.5,["pages",0.5,["title_ratio",0.944444,-0.2922,-0.0995],-0.03],["volume",0.5,["title_added",-1.25,-0.0289,-0.0065],["identifier",0.75,0.008,0.1588]]],
["first_page",-0.5,["title_added",-1.25,-0.2524,["title_added",-0.125,-0.0877,-0.0444]],["venue_name",0.75,["authors_of_more",0.96131,-0.0318,-0.0032],["abstract_letters",0.952857,0.0089,0.0885]]],
["volume",-0.5,["title_shared",0.125,["years_apart",-0.25,-0.1369,-0.098],-0.0763],["identifier",0.75,["title_swapped",-3.25,-0.0425,0.0033],["first_page",0.5,0.0503,0.2404]]],
["title_letters",0.198901,["title_added",-2.25,["first_page",0.75,-0.1845,-0.1298],["authors_common",1.5,-0.0634,-0.0403]],["authors_of_more",0.129167,["title_inside",0.950728,-0.037,-0.0098],["first_page",0.75,-0.0007,0.0465]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1197,-0.0598],["last_page",0.5,["venue_kind",0.5,-0.0248,0.002],["title_shared",3.25,0.0197,0.0766]]],
["venue_name",-0.5,["first_author",-0.5,["years_apart",-0.75,-0.2582,-0.118],["title_inside",0.426675,-0.05,-0.0276]],["title_swapped",-0.75,["title_added",-0.75,-0.0221,-0.008],["authors_common",2.25,-0.0011,0.0474]]],
["volume",-0.5,["title_shared",0.125,["years_apart",-0.75,-0.1356,-0.0945],-0.0715],["identifier",0.75,["years_apart",-0.75,-0.0313,0.004],["issue",0.5,0.0541,0.1897]]],
["authors_of_more",0.077381,["title_letters",0.811076,["title_added",-2.25,-0.1291,-0.1225],-0.0287],["title_added",-1.25,["title_letters",0.694046,-0.0252,-0.0073],["authors_common",3.25,0.0034,0.0592]]],
["title_inside",0.339643,["title_added",-1.75,["last_page",0.5,-0.2026,-0.1327],["abstract_letters",0.687536,-0.037,-0.0353]],["volume",0.5,["title_letters",0.772493,-0.0332,-0.0066],["identifier",0.75,0.0075,0.1562]]],
["first_page",-0.5,["title_added",-1.25,-0.2227,["title_added",-0.125,-0.0771,-0.0409]],["venue_name",0.75,["authors_of_fewer",0.96131,-0.0307,-0.0045],["abstract_letters",0.952857,0.0082,0.083]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1135,-0.0527],["last_page",0.5,["authors_of_more",0.129167,-0.0245,0.002],["title_letters",0.983754,0.0164,0.0671]]],
["volume",-0.5,["title_shared",0.125,-0.1108,-0.0691],["identifier",0.75,["title_swapped",-3.25,-0.039,0.0033],["issue",0.5,0.0458,0.1821]]],
["title_inside",0.339643,["title_added",-1.75,["last_page",0.5,-0.1982,-0.1314],["abstract_letters",0.727879,-0.0342,-0.0323]],["authors_of_more",0.129167,["title_inside",0.948684,-0.031,-0.0095],["title_shared",7.75,0.0018,0.0577]]],
["title_added",-7.25,["title_inside",0.430502,-0.1512,["issue",0.5,-0.0758,-0.0338]],["years_apart",-0.75,["last_page",0.5,-0.0295,-0.0132],["venue_name",0.75,-0.0094,0.0144]]],
["first_page",0.75,["venue_name",-0.5,["title_start",0.436569,-0.2447,-0.089],["title_swapped",-0.75,-0.0425,0.0046]],["authors_common",2.25,["title_inside",0.9066,0.0053,0.0076],["title_added",-0.375,0.0504,0.1181]]],
["authors_of_fewer",0.4125,["title_shared",1.75,["authors_common",0.25,-0.1362,-0.121],-0.0214],["title_added",-1.25,["title_shared",3.75,-0.0207,-0.0078],["authors_common",3.25,0.0031,0.054]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.11,-0.0482],["last_page",0.5,["authors_of_more",0.129167,-0.0216,0.0016],["title_shared",3.25,0.0188,0.0727]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.138,-0.0126],["title_shared",5.25,-0.0034,0.0274]],["title_shared",4.75,0.035,["issue",0.5,0.1045,0.1132]]],
["title_inside",0.339643,["title_added",-1.75,-0.1626,["last_page",0.5,-0.0357,-0.033]],["volume",0.5,["venue_name",0.25,-0.0168,-0.0014],["identifier",0.75,0.0076,0.1465]]],
["first_page",-0.5,["title_added",-1.25,-0.1989,["title_added",-0.125,-0.0608,-0.0351]],["issue",0.5,["venue_kind",0.5,-0.0178,0.0016],["title_shared",7.75,0.0079,0.0401]]],
["title_swapped",-3.25,["title_inside",0.390037,["last_page",0.5,-0.1421,-0.1288],["title_inside",0.411163,-0.0639,-0.0147]],["issue",0.5,["title_letters",0.956137,-0.0127,-0.0054],["authors_of_more",0.563492,0.0068,0.0317]]],
["first_page",0.75,["venue_name",-0.5,["title_start",0.436569,-0.2214,-0.085],["title_swapped",-0.75,-0.0393,0.0042]],["authors_common",2.25,["title_inside",0.963746,0.0051,0.007],["title_letters",0.485999,0.0436,0.1122]]],
["title_added",-7.25,["title_inside",0.430502,-0.1482,["title_letters",0.308101,-0.0665,-0.0325]],["years_apart",-0.75,["last_page",0.5,-0.0244,-0.0117],["authors_of_fewer",0.96131,-0.0079,0.0123]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.1297,-0.0121],["title_shared",5.25,-0.0027,0.0255]],["title_shared",5.25,0.0354,["issue",0.5,0.0985,0.1083]]],
["title_inside",0.339643,["title_added",-1.75,-0.1627,["issue",0.5,-0.0427,-0.0298]],["first_page",0.75,["venue_kind",0.5,-0.0223,0.0037],["authors_common",2.25,0.0067,0.1065]]],
["title_swapped",-3.25,["title_inside",0.411556,["title_letters",0.36203,-0.1315,-0.0565],["title_letters",0.386086,-0.0129,-0.0124]],["issue",0.5,["title_letters",0.953808,-0.0121,-0.0046],["authors_of_more",0.563492,0.0072,0.0289]]],
["venue_kind",-0.25,["title_swapped",-0.625,-0.1057,-0.0418],["last_page",0.5,["authors_of_more",0.129167,-0.0183,0.0006],["title_letters",0.98899,0.0148,0.0637]]],
["venue_name",-0.5,["first_author",-0.5,["years_apart",-0.75,-0.2088,-0.1152],["title_inside",0.426675,-0.0348,-0.022]],["title_shared",4.25,["title_swapped",-3.25,-0.0206,-0.0024],["last_page",0.5,0.006,0.0802]]],
["title_added",-7.25,["title_inside",0.430502,-0.1456,["title_letters",0.271095,-0.0932,-0.0325]],["title_swapped",-2.25,["title_letters",0.42472,-0.0281,-0.0182],["issue",0.5,-0.0059,0.0188]]],
["first_page",-0.5,["title_added",-1.25,-0.1875,["years_apart",-0.25,-0.0531,-0.0329]],["venue_name",0.75,["authors_of_more",0.96131,-0.0242,-0.0023],["abstract_letters",0.952857,0.0069,0.072]]],
["authors_of_fewer",0.4125,["title_letters",0.777395,["title_added",-3.75,-0.1339,-0.1205],-0.0191],["title_added",-1.25,["title_shared",3.75,-0.0178,-0.0067],["authors_common",3.25,0.0027,0.0478]]],
["title_inside",0.339643,["title_added",-1.75,-0.1614,["issue",0.5,-0.0381,-0.0293]],["first_page",0.75,["venue_kind",0.5,-0.0188,0.0029],["authors_common",2.25,0.0057,0.102]]],
["volume",-0.5,["issue",0.5,-0.0933,-0.055],["identifier",0.75,["title_swapped",-3.25,-0.0317,0.0021],["issue",0.5,0.0459,0.185]]],
["title_added",-7.25,["title_inside",0.430502,-0.1425,["title_letters",0.271095,-0.0826,-0.0321]],["authors_of_more",0.129167,["title_inside",0.951919,-0.0266,-0.0075],["first_page",0.75,-0.0012,0.0381]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.0978,-0.0412],["last_page",0.5,["authors_of_more",0.129167,-0.0169,0.0008],["title_letters",0.983754,0.0139,0.0583]]],
["venue_name",-0.5,["first_author",-0.5,-0.1557,["title_inside",0.488089,-0.0305,-0.0212]],["title_shared",4.25,["title_swapped",-3.25,-0.0177,-0.0029],["last_page",0.5,0.0061,0.0747]]],
["volume",-0.5,["issue",0.5,-0.0889,-0.054],["identifier",0.75,["years_apart",-0.75,-0.0228,0.0028],["issue",0.5,0.0432,0.1802]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.1213,-0.0112],["title_shared",5.25,-0.0022,0.0227]],["title_shared",5.25,0.0293,["issue",0.5,0.0937,0.1035]]],
["title_inside",0.339643,["title_added",-1.75,-0.1589,["issue",0.5,-0.0368,-0.0299]],["venue_name",0.75,["authors_of_fewer",0.5625,-0.0239,-0.0033],["abstract_letters",0.952857,0.0061,0.0648]]],
["first_page",-0.5,["title_added",-1.25,-0.1638,["years_apart",-0.25,-0.0488,-0.0283]],["issue",0.5,["venue_kind",0.5,-0.0133,0.0021],["identifier",0.75,0.0089,0.0932]]],
["title_added",-7.25,["title_inside",0.430502,-0.1402,["title_letters",0.271095,-0.0739,-0.0328]],["title_swapped",-2.25,["title_letters",0.42472,-0.0253,-0.0181],["issue",0.5,-0.0052,0.0168]]],
["authors_of_fewer",0.4125,["title_letters",0.777395,["title_added",-3.75,-0.1334,-0.1197],-0.0172],["title_added",-1.25,["title_inside",0.937004,-0.0158,-0.0055],["authors_common",3.25,0.0025,0.0432]]],
["title_inside",0.339643,["title_added",-1.75,-0.1551,["issue",0.5,-0.0329,-0.0293]],["authors_of_more",0.129167,["title_inside",0.950728,-0.0248,-0.0064],["first_page",0.75,-0.0013,0.037]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.0918,-0.0373],["last_page",0.5,["title_swapped",-0.75,-0.0202,-0.0004],["title_letters",0.983754,0.0146,0.0553]]],
["venue_name",-0.5,["first_author",-0.5,-0.1525,["title_inside",0.488089,-0.0288,-0.0193]],["authors_of_more",0.129167,["title_shared",1.75,-0.0174,-0.0058],["title_shared",7.75,0.0004,0.0574]]],
["first_page",-0.5,["title_added",-1.25,-0.1443,["years_apart",-0.25,-0.047,-0.0261]],["venue_name",0.75,["authors_of_more",0.96131,-0.0198,-0.0027],["abstract_letters",0.952857,0.006,0.0609]]],
["volume",-0.5,["title_shared",0.125,-0.0911,-0.0527],["identifier",0.75,["title_swapped",-3.25,-0.0287,0.0018],["issue",0.5,0.0404,0.1728]]],
["title_added",-7.25,["title_letters",0.308101,["title_letters",0.271095,-0.0718,-0.0677],["title_inside",0.912489,-0.045,-0.0325]],["years_apart",-0.75,["issue",0.5,-0.0184,-0.0106],["abstract_letters",0.859635,0.0028,0.0613]]],
["title_inside",0.339643,["title_added",-1.75,-0.1538,["issue",0.5,-0.034,-0.0284]],["authors_of_more",0.129167,["title_ratio",0.759615,-0.0239,-0.0062],["first_page",0.75,-0.0012,0.0346]]]
],
"conference_paper": [
["title_ratio",0.788889,["authors_of_more",0.621429,["authors_of_fewer",0.619048,-0.2351,-0.1676],["last_page",-0.5,-0.0673,0.0072]],["authors_of_fewer",0.6125,["pages",0.5,0.0098,0.0979],["title_letters",0.953667,0.1793,0.2344]]],
["title_inside",0.892582,["first_author",0.5,["title_ratio",0.816667,-0.21,-0.1098],["authors_of_more",0.225,-0.1009,0.0016]],["authors_of_fewer",0.475,["title_shared",7.25,0.0187,0.0486],["years_apart",-0.75,0.1209,0.2081]]],
["title_swapped",-0.125,["first_author",0.5,["title_inside",0.836187,-0.1921,-0.1028],["years_apart",-0.25,-0.0431,0.0069]],["authors_of_fewer",0.475,["title_shared",7.25,0.0138,0.0412],["years_apart",-0.75,0.1076,0.1897]]],
["title_inside",0.845612,["authors_of_more",0.621429,["authors_of_fewer",0.633333,-0.1792,-0.1143],["title_ratio",0.064583,-0.073,0.0052]],["authors_of_fewer",0.475,["identifier",0.25,0.0097,0.042],["years_apart",-0.75,0.0961,0.1761]]],
["title_swapped",-0.125,["first_author",0.5,["title_letters",0.743072,-0.168,-0.0903],["venue_name",0.25,-0.0539,0.0013]],["authors_of_fewer",0.55,["authors_of_more",0.345238,0.02,0.0943],["title_letters",0.953667,0.1234,0.1672]]],
["title_inside",0.892582,["first_author",0.5,["authors_of_fewer",0.633333,-0.1606,-0.1173],["authors_of_more",0.183333,-0.076,-0.0039]],["authors_of_fewer",0.55,["authors_of_more",0.291667,0.0183,0.0912],["title_letters",0.953667,0.116,0.1585]]],
["title_inside",0.845612,["authors_of_more",0.621429,["authors_of_fewer",0.633333,-0.153,-0.0922],["title_ratio",0.064583,-0.0569,0.0055]],["authors_of_fewer",0.55,["authors_of_more",0.183333,0.0084,0.0702],["title_added",-1.25,0.1008,0.1509]]],
["title_inside",0.919677,["first_author",0.5,["authors_of_fewer",0.633333,-0.1479,-0.0965],["years_apart",-0.25,-0.0278,0.0124]],["authors_of_fewer",0.55,["authors_of_more",0.291667,0.018,0.0764],["title_shared",4.25,0.1142,0.1469]]],
["title_letters",0.758098,["authors_of_more",0.436508,["venue_name",0.75,-0.1492,-0.1254],["title_ratio",0.105556,-0.0661,0.0066]],["authors_of_fewer",0.55,["authors_of_more",0.291667,0.0133,0.0675],["venue_kind",0.5,0.1078,0.1425]]],
["title_swapped",-0.125,["first_author",0.5,["venue_name",0.75,-0.1427,-0.1182],["title_ratio",0.064583,-0.0658,0.0075]],["authors_of_fewer",0.55,["authors_of_more",0.291667,0.0098,0.0634],["title_added",-1.25,0.074,0.1349]]],
["title_inside",0.919677,["authors_of_fewer",0.878571,["venue_name",0.75,-0.1408,-0.1146],["title_ratio",0.064583,-0.0696,0.0046]],["authors_of_fewer",0.55,["authors_of_more",0.291667,0.0141,0.0577],["title_shared",4.25,0.0935,0.1334]]],
["title_letters",0.758098,["authors_of_more",0.436508,["venue_name",0.75,-0.1391,-0.1104],["title_ratio",0.129167,-0.0604,0.0098]],["authors_of_fewer",0.55,["authors_of_more",0.4375,0.0118,0.046],["venue_kind",0.5,0.0877,0.1307]]],
["title_inside",0.921102,["first_author",0.5,["authors_of_fewer",0.633333,-0.1284,-0.0794],["title_ratio",0.064583,-0.0394,0.0082]],["authors_of_fewer",0.55,["authors_of_more",0.4375,0.0134,0.0453],["title_shared",4.25,0.0815,0.1265]]],
["title_letters",0.759845,["authors_of_more",0.436508,["venue_name",0.75,-0.1348,-0.1],["title_ratio",0.138095,-0.0567,0.0116]],["authors_of_fewer",0.55,["authors_common",1.25,0.0121,0.0639],["venue_kind",0.5,0.0759,0.1245]]],
["title_inside",0.921102,["first_author",0.5,["authors_of_fewer",0.4125,-0.1339,-0.0997],["title_ratio",0.121324,-0.0324,0.0123]],["authors_of_fewer",0.55,["authors_common",1.25,0.0132,0.0581],["title_shared",4.25,0.0698,0.1205]]],
["title_swapped",-0.75,["title_inside",0.821825,["first_author",-0.5,-0.1267,-0.081],["title_added",-3.5,-0.0016,-0.0013]],["authors_of_fewer",0.763889,-0.0005,["title_shared",4.25,0.0688,0.1178]]],
["title_letters",0.759845,["authors_of_more",0.436508,["venue_name",0.75,-0.1304,-0.0847],["title_ratio",0.148352,-0.0431,0.0107]],["authors_of_fewer",0.690476,["identifier",0.25,0.0133,0.0349],["title_shared",4.25,0.0645,0.1139]]],
["title_swapped",-0.75,["first_author",-0.5,["authors_common",0.75,-0.1293,-0.1032],["authors_of_more",0.708333,-0.0862,-0.0178]],["authors_of_fewer",0.763889,["authors_common",2.75,-0.0008,0.0278],["venue_kind",0.5,0.0549,0.1121]]],
["title_letters",0.931558,["first_author",0.5,["venue_name",0.75,-0.1222,-0.0635],["title_ratio",0.184659,-0.0321,0.0255]],["title_shared",4.25,["first_page",0.25,0.0282,0.0562],["authors_common",1.25,0.0744,0.1187]]],
["title_letters",0.931558,["first_author",-0.5,["title_start",0.395729,-0.1206,-0.0571],["venue_name",0.25,-0.0532,0.0255]],["venue_name",0.75,["title_shared",7.75,0.0258,0.0603],["authors_common",1.25,0.0697,0.1186]]],
["title_swapped",-0.75,["first_author",-0.5,["authors_common",0.75,-0.1266,-0.0877],["title_letters",0.429564,-0.074,-0.0096]],["authors_of_more",0.527778,["identifier",0.25,-0.0019,0.0257],["venue_name",0.75,0.0473,0.1055]]],
["title_letters",0.953667,["title_letters",0.416333,["venue_name",0.75,-0.127,-0.0799],["authors_of_fewer",0.633333,-0.0516,0.0203]],["venue_name",0.75,["identifier",0.25,0.0256,0.0636],["authors_common",2.25,0.0801,0.1212]]],
["years_apart",-0.75,["venue_kind",0.5,["pages",0.5,-0.48,-0.2507],["authors_of_fewer",0.316667,-0.1768,-0.0514]],["title_letters",0.789695,["title_inside",0.956562,-0.0511,0.0106],["authors_of_fewer",0.763889,0.0234,0.0961]]],
["title_shared",4.25,["years_apart",-0.75,["venue_kind",0.5,-0.2857,-0.1188],["title_letters",0.425561,-0.0914,0.0304]],["authors_of_more",0.84058,["title_letters",0.993902,0.0316,0.0338],["title_letters",0.994949,0.0655,0.1074]]],
["authors_of_fewer",0.345238,["volume",-0.5,["title_shared",0.125,-0.2576,-0.1923],["title_shared",6.5,-0.1434,-0.0845]],["title_letters",0.955149,["title_added",-1.25,-0.0334,0.0176],["title_shared",5.75,0.0368,0.1017]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_page",0.25,-0.1784,-0.1104],["title_letters",0.397208,-0.0543,0.0093]],["title_letters",0.989743,["title_start",0.4759,0.0094,0.0097],["authors_common",2.25,0.0628,0.1122]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.3388,-0.2085],["venue_name",-0.5,-0.1436,-0.0521]],["title_letters",0.936722,["title_ratio",0.885621,-0.0414,0.0172],["authors_common",1.25,0.0383,0.1002]]],
["authors_of_fewer",0.345238,["title_shared",6.5,["volume",-0.5,-0.2191,-0.1416],["title_start",0.341667,-0.1103,-0.0686]],["title_shared",4.25,["volume",0.5,-0.0437,0.0235],["title_letters",0.993031,0.0388,0.0916]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_author",-0.5,-0.1583,-0.0977],["title_letters",0.428122,-0.0507,0.0074]],["title_shared",4.25,["abstract_letters",0.722008,0.0085,0.0455],["title_letters",0.994623,0.0485,0.1016]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.3063,-0.1703],["venue_name",0.75,-0.1207,-0.051]],["title_letters",0.936722,["first_page",0.75,-0.036,0.0249],["authors_common",1.25,0.0312,0.0968]]],
["authors_of_fewer",0.345238,["title_shared",6.5,["volume",-0.5,-0.2024,-0.1391],["title_start",0.377361,-0.1053,-0.0531]],["venue_name",0.75,["title_letters",0.976467,-0.0449,-0.0002],["title_letters",0.990195,0.0228,0.0852]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2771,["venue_name",0.75,-0.1456,-0.0408]],["authors_of_more",0.560386,["title_shared",6.25,-0.0356,0.0122],["title_letters",0.992753,0.0229,0.0903]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_author",-0.5,-0.159,-0.0879],["title_letters",0.473389,-0.0432,0.0054]],["title_shared",4.25,0.0055,["title_letters",0.995049,0.042,0.0985]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2425,["first_author",0.5,-0.1491,-0.0386]],["title_added",-1.25,["title_letters",0.927432,-0.0329,-0.0171],["authors_common",1.75,0.0204,0.0838]]],
["authors_of_fewer",0.345238,["title_shared",5.75,["title_shared",2.25,-0.1537,-0.1169],["title_letters",0.867815,-0.0998,-0.053]],["venue_name",0.75,["last_page",0.5,-0.033,0.0078],["title_letters",0.988826,0.0168,0.0775]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.2208,["first_author",0.5,-0.1399,-0.035]],["authors_of_more",0.560386,["authors_of_more",0.129167,-0.0296,0.0052],["title_letters",0.993671,0.0195,0.0841]]],
["title_shared",4.25,["venue_name",0.75,["years_apart",-0.25,-0.1762,-0.0366],["last_page",-0.5,-0.0008,0.0167]],["last_page",0.5,["title_letters",0.994565,0.0186,0.048],["venue_kind",0.5,0.0759,0.1247]]],
["authors_of_fewer",0.345238,["title_shared",5.75,["title_shared",2.25,-0.1511,-0.1132],["title_letters",0.867815,-0.0948,-0.0489]],["title_added",-1.25,["title_letters",0.758098,-0.0435,-0.0113],["title_shared",4.25,0.0115,0.0719]]],
["authors_of_fewer",0.6125,["venue_name",0.75,["first_author",-0.5,-0.1615,-0.0787],["title_inside",0.654859,-0.0268,0.0017]],["title_shared",4.25,["abstract_letters",0.699206,0.0018,0.0202],["first_page",0.75,0.0538,0.1055]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1977,["authors_of_more",0.708333,-0.1129,-0.0292]],["title_added",-1.25,["title_letters",0.926991,-0.0286,-0.0154],["authors_common",1.75,0.0136,0.0729]]],
["first_page",-0.5,["authors_of_more",0.1125,["pages",-0.5,-0.2966,-0.2575],["title_ratio",0.904545,-0.2138,-0.1151]],["authors_of_fewer",0.345238,["authors_of_fewer",0.316667,-0.1081,-0.0829],["venue_name",0.75,-0.0186,0.0455]]],
["title_letters",0.416333,["title_swapped",-3.25,["title_inside",0.411281,-0.147,-0.0751],["title_letters",0.112587,-0.0681,-0.028]],["authors_of_fewer",0.6125,["title_shared",0.625,-0.0252,-0.0237],["issue",0.5,0.0139,0.0837]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1808,["authors_of_more",0.708333,-0.1015,-0.0295]],["identifier",0.75,["title_letters",0.931558,-0.0199,0.0409],["pages",0.5,0.106,0.1509]]],
["first_page",-0.5,["authors_common",0.75,["pages",-0.5,-0.238,-0.2351],["title_letters",0.902597,-0.1864,-0.0971]],["title_letters",0.416333,["title_swapped",-2.25,-0.0866,-0.035],["volume",0.5,-0.0078,0.0464]]],
["authors_of_fewer",0.345238,["title_shared",5.75,["title_shared",2.25,-0.151,-0.1061],["title_start",0.420348,-0.0466,-0.043]],["identifier",0.75,["title_added",-1.25,-0.0359,0.0266],["authors_common",0.75,0.0714,0.1324]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["first_author",-0.5,-0.1225,-0.0274],["title_letters",0.966705,-0.0117,0.049]],["title_start",0.006098,0.0644,["issue",0.5,0.1229,0.1335]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.1732,-0.0939],["venue_name",0.75,-0.0654,-0.0292]],["last_page",0.5,["first_author",0.5,-0.027,0.0238],["title_shared",4.25,0.0398,0.114]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["first_page",-0.5,-0.1997,-0.0326],["title_letters",0.971263,-0.0111,0.047]],["title_letters",0.698235,0.0633,["title_shared",2.25,0.1021,0.129]]],
["years_apart",-0.75,["venue_kind",0.5,["venue_kind",-0.25,-0.1585,-0.0855],["venue_name",0.75,-0.0595,-0.0254]],["identifier",0.75,["title_shared",3.75,-0.0242,0.0313],["first_page",0.5,0.1009,0.1529]]],
["last_page",0.5,["authors_of_more",0.129167,["first_page",-0.5,-0.1786,-0.0452],["title_shared",3.75,-0.0204,0.0229]],["title_shared",4.25,0.024,["venue_name",0.75,0.0721,0.1246]]],
["identifier",0.75,["title_letters",0.416333,["title_letters",0.198901,-0.1414,-0.0517],["venue_name",0.75,-0.0213,0.027]],["first_author",0.5,["title_shared",0.5,0.0534,0.0537],["volume",0.5,0.1047,0.1381]]],
["years_apart",-0.75,["first_author",-0.5,["title_added",-1.75,-0.271,-0.1402],["venue_name",0.25,-0.0743,-0.0347]],["identifier",0.75,["authors_of_more",0.560386,-0.0212,0.0288],["pages",0.5,0.0946,0.1516]]],
["last_page",0.5,["title_swapped",-3.25,["title_inside",0.423629,-0.1317,-0.0592],["venue_name",0.75,-0.0347,0.0181]],["title_shared",4.25,["title_letters",0.941853,0.0223,0.0235],["venue_name",0.25,0.0661,0.1229]]],
["authors_of_fewer",0.345238,["title_shared",3.75,["authors_of_fewer",0.05,-0.1519,-0.1319],["title_start",0.462614,-0.0617,-0.0413]],["title_added",-1.25,["title_inside",0.899541,-0.0393,-0.0174],["authors_common",2.25,0.0095,0.0692]]],
["abstract_letters",0.952857,["first_page",-0.5,["title_added",-0.75,-0.2872,-0.1206],["years_apart",-0.75,-0.0591,0.0116]],["title_inside",0.911538,0.0622,["title_shared",2.25,0.1019,0.1278]]],
["last_page",0.5,["authors_of_more",0.129167,["first_page",-0.5,-0.1484,-0.0407],["title_shared",3.75,-0.0175,0.018]],["title_shared",4.25,["title_letters",0.941853,0.0197,0.0221],["venue_name",0.25,0.0651,0.1208]]],
["title_letters",0.198901,["title_added",-1.25,["pages",0.5,-0.2222,-0.1484],["first_page",0.25,-0.1038,-0.0632]],["abstract_letters",0.888091,["first_author",0.5,-0.0229,0.0234],["last_page",0.5,0.1046,0.1374]]],
["identifier",0.75,["title_letters",0.416333,["title_letters",0.198901,-0.1275,-0.0446],["first_page",0.75,-0.0055,0.0392]],["authors_of_more",0.225,0.0474,["volume",0.5,0.0999,0.1385]]],
["volume",-0.5,["issue",0.5,["last_page",0.5,-0.1823,-0.1815],-0.1516],["identifier",0.75,["years_apart",-0.75,-0.0645,0.0081],["pages",0.5,0.1015,0.1884]]],
["authors_of_more",0.095455,["title_shared",3.75,["authors_common",0.25,-0.1474,-0.118],["title_ratio",0.899038,-0.0826,-0.0475]],["venue_name",0.75,["title_shared",3.75,-0.0425,-0.0047],["last_page",0.5,0.0109,0.0736]]],
["volume",-0.5,["issue",0.5,["last_page",0.5,-0.1773,-0.1726],-0.1395],["identifier",0.75,["title_swapped",-3.25,-0.0647,0.0073],["first_page",0.5,0.0956,0.1929]]],
["abstract_letters",0.952857,["authors_of_fewer",0.6125,["volume",-0.5,-0.1801,-0.0225],["title_letters",0.992647,-0.0073,0.0397]],["title_shared",3.5,["title_shared",1.75,0.0558,0.0757],["identifier",0.25,0.1242,0.1271]]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1523,["authors_of_more",0.354167,-0.065,-0.0206]],["last_page",0.5,["first_author",0.5,-0.0193,0.0146],["title_shared",5.25,0.0333,0.1072]]],
["first_page",-0.5,["title_added",-0.75,-0.2882,-0.0902],["venue_name",0.75,["title_start",0.496154,-0.058,-0.0023],["last_page",0.5,0.0093,0.0645]]],
["title_letters",0.198901,["title_added",-1.25,["pages",0.5,-0.2165,-0.1448],["first_page",0.75,-0.0597,-0.0569]],["years_apart",-0.75,["authors_common",2.25,-0.0511,-0.0203],["abstract_letters",0.859635,0.0086,0.123]]],
["identifier",0.75,["title_swapped",-3.25,["title_inside",0.422493,-0.1312,-0.0282],["venue_name",0.75,-0.0196,0.0189]],["authors_of_more",0.15,["title_shared",1.25,0.0454,0.0594],["volume",0.5,0.1056,0.1353]]],
["authors_of_more",0.095455,["title_shared",3.75,["authors_common",0.25,-0.1442,-0.1134],["title_shared",5.75,-0.0773,-0.0463]],["title_added",-1.25,["title_inside",0.9633,-0.0407,-0.01],["authors_common",2.25,0.005,0.0602]]],
["first_page",0.75,["venue_kind",0.5,["years_apart",-0.75,-0.1011,-0.0407],["title_letters",0.658929,-0.0263,0.01]],["authors_common",2.25,["abstract_letters",0.765031,0.0165,0.056],["title_swapped",-1.5,0.0569,0.1105]]],
["volume",-0.5,["issue",0.5,-0.1633,-0.1248],["identifier",0.75,["last_page",0.5,-0.0092,0.0361],["pages",0.5,0.0884,0.21]]],
["first_page",-0.5,["title_added",-0.75,-0.2656,-0.0825],["venue_kind",0.5,["title_ratio",0.912879,-0.058,-0.0178],["title_letters",0.983827,-0.0066,0.0347]]],
["authors_of_fewer",0.225,["title_shared",3.75,["pages",0.5,-0.1462,-0.131],["title_shared",5.75,-0.0735,-0.0438]],["title_added",-1.25,["title_inside",0.9576,-0.0369,-0.0072],["authors_common",2.25,0.0031,0.055]]],
["venue_name",-0.5,["first_page",0.25,["title_start",0.690167,-0.2595,-0.1614],["last_page",-0.5,-0.1063,-0.0444]],["first_page",0.75,["volume",0.5,-0.0278,0.0123],["authors_common",2.25,0.0221,0.078]]],
["title_letters",0.198901,["title_added",-1.75,["first_page",0.75,-0.2165,-0.1399],-0.0629],["first_author",0.5,["title_shared",3.75,-0.0332,-0.0038],["first_page",0.75,0.0011,0.0693]]],
["venue_kind",-0.25,["title_letters",0.834924,["years_apart",-0.75,-0.137,-0.1154],-0.0913],["last_page",0.5,["venue_kind",0.5,-0.0436,0.0015],["title_shared",3.75,0.0243,0.0999]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["volume",-0.5,-0.1713,-0.025],["title_shared",4.25,-0.0095,0.0321]],["title_shared",3.5,0.05,["identifier",0.25,0.1211,0.1305]]],
["identifier",0.75,["title_swapped",-3.25,["title_inside",0.419554,-0.1298,-0.027],["issue",0.5,-0.0127,0.0249]],["authors_of_more",0.15,["last_page",0.5,0.0433,0.0637],["authors_common",1.75,0.1073,0.1389]]],
["first_page",-0.5,["title_added",-0.75,-0.2351,-0.0746],["years_apart",-0.75,["volume",0.5,-0.0492,-0.0257],["abstract_letters",0.859635,0.0052,0.1012]]],
["identifier",0.75,["venue_name",-0.5,["first_page",0.75,-0.2083,-0.0473],["authors_of_more",0.129167,-0.0236,0.0089]],["authors_common",0.75,["last_page",0.5,0.0409,0.0596],["authors_common",1.75,0.1043,0.1389]]],
["volume",-0.5,["issue",0.5,-0.1526,-0.116],["identifier",0.75,["title_swapped",-3.25,-0.053,0.0036],["pages",0.5,0.0751,0.2324]]],
["title_letters",0.198901,["title_added",-1.75,["first_page",0.75,-0.2114,-0.1369],-0.0573],["last_page",0.5,["authors_of_more",0.129167,-0.0342,0.0049],["authors_common",2.25,0.0224,0.1207]]],
["venue_kind",-0.25,["title_letters",0.834924,["venue_name",0.75,-0.1227,-0.1218],-0.0795],["last_page",0.5,["venue_kind",0.5,-0.0395,0.0015],["title_shared",3.75,0.0239,0.0982]]],
["volume",-0.5,["issue",0.5,-0.1437,-0.1085],["identifier",0.75,["title_swapped",-3.25,-0.0499,0.0033],["first_page",0.5,0.071,0.2371]]],
["authors_of_fewer",0.225,["title_shared",3.75,["pages",0.5,-0.1427,-0.1276],["title_shared",5.75,-0.0632,-0.0358]],["title_added",-1.25,["title_shared",3.75,-0.0353,-0.0103],["authors_common",2.25,0.0023,0.0486]]],
["abstract_letters",0.952857,["title_inside",0.339643,["title_swapped",-2.25,-0.154,-0.0603],["authors_of_fewer",0.6125,-0.0207,0.0109]],["identifier",0.25,["title_shared",4.25,0.0506,0.1091],0.1583]],
["years_apart",-0.75,["venue_kind",-0.25,-0.1301,["title_start",0.169872,-0.048,-0.0156]],["abstract_letters",0.859635,["last_page",0.5,-0.0032,0.0346],["title_shared",2.25,0.0539,0.1219]]],
["venue_name",0.75,["authors_of_fewer",0.475,["authors_of_fewer",0.4125,-0.1374,-0.0523],["title_letters",0.456294,-0.0223,-0.0041]],["last_page",0.5,["title_letters",0.993976,-0.0031,0.0144],["title_shared",4.25,0.0277,0.1131]]],
["venue_name",-0.5,["first_page",0.25,-0.1905,["title_start",0.052178,-0.0431,-0.0372]],["issue",0.5,["title_added",-0.375,-0.035,0.0043],["authors_of_more",0.845238,0.0044,0.0359]]],
["title_letters",0.2158,["title_added",-1.75,["last_page",0.5,-0.1822,-0.1351],-0.0468],["years_apart",-0.75,["last_page",0.5,-0.039,-0.0221],["abstract_letters",0.859635,0.0046,0.1053]]],
["volume",-0.5,["issue",0.5,-0.1345,-0.1023],["identifier",0.75,["title_swapped",-3.25,-0.0461,0.0028],["pages",0.5,0.0674,0.2404]]],
["first_page",-0.5,["title_added",-0.75,-0.1979,-0.0626],["issue",0.5,["title_start",0.496154,-0.0441,0.0025],["title_shared",7.75,0.0095,0.0484]]],
["first_page",0.75,["venue_name",-0.5,["title_start",0.436569,-0.2802,-0.1162],["title_swapped",-0.75,-0.046,0.0022]],["authors_common",2.25,["title_inside",0.972938,0.0071,0.0159],["title_letters",0.500159,0.052,0.1099]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.1191,-0.0643],["last_page",0.5,["venue_kind",0.5,-0.0339,0.0007],["title_shared",3.75,0.0236,0.0945]]],
["authors_of_more",0.095455,["title_shared",3.75,["title_shared",0.125,-0.1346,-0.1245],["title_ratio",0.899038,-0.0495,-0.033]],["issue",0.5,["title_added",-0.375,-0.0297,0.003],["identifier",0.75,0.0145,0.1135]]],
["volume",-0.5,["title_shared",0.125,-0.128,-0.1034],["identifier",0.75,["authors_of_more",0.129167,-0.0212,0.006],["first_page",0.5,0.06,0.2381]]],
["title_inside",0.339643,["title_swapped",-2.25,["title_added",-0.75,-0.1526,-0.1525],["authors_common",1.5,-0.0431,-0.0407]],["authors_of_fewer",0.6125,["title_shared",3.75,-0.0281,-0.0036],["first_page",0.75,-0.0008,0.0589]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.1165,-0.0623],["last_page",0.5,["issue",0.5,-0.0174,0.0078],["title_shared",3.75,0.0222,0.0913]]],
["venue_name",-0.5,["first_page",0.25,-0.1698,["title_start",0.26746,-0.0396,-0.0343]],["venue_kind",0.5,["title_ratio",0.897368,-0.0337,-0.0137],["title_letters",0.97794,-0.0046,0.0224]]],
["first_page",-0.5,["title_added",-0.75,-0.1545,-0.0571],["issue",0.5,["title_start",0.504545,-0.0387,0.0019],["title_shared",7.75,0.0078,0.0436]]],
["volume",-0.5,["title_shared",0.125,-0.1235,-0.0946],["identifier",0.75,["title_swapped",-3.25,-0.0417,0.0022],["pages",0.5,0.0561,0.2368]]],
["authors_of_fewer",0.225,["title_shared",3.75,-0.1346,["title_ratio",0.899038,-0.046,-0.0314]],["title_added",-1.25,["title_shared",3.75,-0.0271,-0.0086],["authors_common",3.25,0.0031,0.0596]]],
["title_inside",0.339643,["title_swapped",-2.25,-0.1493,["authors_common",1.5,-0.0384,-0.0369]],["years_apart",-0.75,["authors_of_more",0.775,-0.0363,-0.0267],["abstract_letters",0.859635,0.0036,0.0953]]],
["authors_of_fewer",0.6125,["volume",-0.5,["years_apart",-0.75,-0.1477,-0.1366],["authors_of_fewer",0.225,-0.0563,-0.0083]],["first_page",0.75,["title_shared",7.25,-0.0039,0.0057],["title_shared",5.25,0.0387,0.109]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.1111,-0.055],["last_page",0.5,["issue",0.5,-0.0161,0.007],["title_shared",3.75,0.0231,0.0884]]],
["venue_name",-0.5,["first_page",0.25,-0.1585,["title_start",0.26746,-0.0349,-0.0322]],["authors_of_more",0.129167,["title_inside",0.977179,-0.0315,-0.0107],["first_page",0.75,0.0002,0.0453]]],
["title_letters",0.2158,["title_ratio",0.064583,["first_page",0.75,-0.1494,-0.1321],-0.038],["venue_name",0.75,["authors_of_more",0.3875,-0.0367,-0.0041],["abstract_letters",0.952857,0.0072,0.1068]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.108,-0.0535],["last_page",0.5,["issue",0.5,-0.0147,0.0065],["title_shared",3.75,0.0221,0.0853]]],
["title_inside",0.339643,["title_swapped",-3.25,-0.1395,-0.043],["years_apart",-0.75,["pages",0.5,-0.0335,-0.011],["abstract_letters",0.859635,0.0031,0.0844]]],
["first_page",-0.5,["title_added",-0.125,-0.1273,-0.0497],["issue",0.5,["title_start",0.547149,-0.0333,0.0016],["identifier",0.75,0.0115,0.1036]]],
["volume",-0.5,["title_shared",0.125,-0.1165,-0.0852],["identifier",0.75,["title_swapped",-3.25,-0.0416,0.0021],["first_page",0.5,0.0551,0.2289]]],
["authors_of_fewer",0.6125,["volume",-0.5,-0.1328,["authors_of_fewer",0.225,-0.0525,-0.0077]],["first_page",0.75,["title_shared",7.25,-0.0022,0.0044],["title_shared",5.25,0.0322,0.1081]]],
["venue_name",-0.5,["pages",0.5,-0.1488,["title_letters",0.68494,-0.0302,-0.0288]],["venue_kind",0.5,["title_ratio",0.904545,-0.0282,-0.0123],["title_letters",0.969997,-0.0041,0.0194]]],
["title_inside",0.339643,["title_swapped",-3.25,-0.137,["last_page",0.5,-0.0416,-0.0328]],["authors_of_fewer",0.6125,["title_shared",3.75,-0.0238,-0.0037],["first_page",0.75,0.0002,0.0465]]],
["venue_kind",-0.25,["title_letters",0.834924,-0.1033,-0.0518],["last_page",0.5,["authors_of_more",0.129167,-0.023,0.001],["title_start",0.908249,0.0165,0.0714]]],
["venue_name",-0.5,["pages",0.5,-0.1405,["title_letters",0.704053,-0.0289,-0.0274]],["issue",0.5,["title_added",-0.375,-0.0231,0.0026],["identifier",0.75,0.0108,0.0834]]],
["volume",-0.5,["title_shared",0.125,-0.1117,-0.0754],["identifier",0.75,["title_swapped",-3.25,-0.0389,0.0019],["first_page",0.5,0.0508,0.2218]]],
["years_apart",-0.75,["first_author",-0.5,-0.1773,["venue_name",0.25,-0.0218,-0.0123]],["title_shared",3.75,["authors_common",3.5,-0.0102,-0.0017],["abstract_letters",0.859635,0.0095,0.1315]]],
["first_page",-0.5,["title_added",-0.125,-0.1042,-0.0448],["issue",0.5,["title_added",-0.75,-0.0255,0.0027],["title_shared",7.75,0.0072,0.0375]]],
["authors_of_more",0.129167,["volume",-0.5,-0.1244,["title_inside",0.713786,-0.05,-0.0043]],["first_page",0.75,["title_letters",0.844241,-0.0043,0.0009],["title_shared",5.25,0.0284,0.107]]],
["venue_kind",-0.25,["title_ratio",0.873016,-0.0921,-0.0483],["last_page",0.5,["authors_of_more",0.129167,-0.0215,0.0011],["title_start",0.818015,0.0164,0.0691]]],
["title_letters",0.2158,["title_swapped",-2.75,-0.1444,["title_inside",0.097619,-0.0352,-0.0334]],["years_apart",-0.75,["venue_name",0.25,-0.0283,-0.0176],["abstract_letters",0.859635,0.003,0.0776]]],
["identifier",0.75,["title_inside",0.423629,["first_author",-0.5,-0.0961,-0.0422],["authors_of_more",0.129167,-0.0154,0.0069]],["title_shared",2.25,0.0272,0.1409]],
["venue_name",-0.5,["first_author",-0.5,-0.1429,["title_letters",0.437356,-0.0441,-0.0263]],["issue",0.5,["title_start",0.547149,-0.0244,0.0009],["identifier",0.75,0.0102,0.0764]]],
["volume",-0.5,["issue",0.5,-0.0836,-0.0775],["identifier",0.75,["title_swapped",-3.25,-0.0348,0.0021],["issue",0.5,0.0489,0.1674]]],
["authors_of_fewer",0.225,["title_letters",0.787324,-0.1208,-0.0235],["title_added",-1.25,["title_shared",3.75,-0.0223,-0.0078],["authors_common",2.25,-0.0003,0.0399]]],
["venue_kind",-0.25,-0.048,["last_page",0.5,["venue_kind",0.5,-0.0205,0.0004],["title_shared",3.75,0.0215,0.0796]]],
["first_page",-0.5,["title_added",-0.125,-0.0914,-0.0385],["issue",0.5,["title_added",-0.75,-0.0217,0.0018],["title_shared",7.75,0.0068,0.0346]]],
["authors_of_fewer",0.6125,["volume",-0.5,-0.1184,["authors_of_fewer",0.225,-0.0416,-0.0061]],["first_page",0.75,["title_shared",7.75,-0.0023,0.0068],["title_shared",5.25,0.0282,0.1065]]],
["title_inside",0.339643,["title_swapped",-3.25,-0.1335,["pages",0.5,-0.0544,-0.0297]],["venue_kind",0.5,["title_start",0.293385,-0.0284,-0.01],["last_page",0.5,0.0017,0.0326]]],
["venue_name",-0.5,["first_author",-0.5,-0.1411,["title_letters",0.437356,-0.0425,-0.0271]],["title_shared",4.25,["title_swapped",-3.25,-0.0228,-0.0035],["identifier",0.75,0.0086,0.142]]],
["authors_of_fewer",0.6125,["volume",-0.5,-0.1124,["pages",-0.5,-0.058,-0.007]],["first_page",0.75,["title_shared",7.75,-0.0019,0.0062],["authors_common",2.25,0.0216,0.0792]]],
["title_letters",0.198901,["title_added",-2.25,-0.1525,-0.0295],["years_apart",-0.75,["venue_name",0.25,-0.0245,-0.0174],["abstract_letters",0.859635,0.0026,0.0733]]],
["venue_name",-0.5,["first_author",-0.5,-0.1361,["title_added",-0.375,-0.0351,-0.0238]],["issue",0.5,["title_start",0.547149,-0.0214,0.0006],["identifier",0.75,0.0091,0.0729]]],
["title_swapped",-3.25,["title_inside",0.390037,-0.137,["title_inside",0.411163,-0.057,-0.0126]],["issue",0.5,["title_letters",0.978413,-0.0115,-0.0039],["authors_of_more",0.816667,0.0052,0.0337]]],
["abstract_letters",0.952857,["authors_of_more",0.129167,["title_swapped",-0.125,-0.0495,-0.0071],["title_letters",0.953667,-0.0048,0.0159]],["title_shared",4.25,0.0367,0.0852]],
["venue_kind",-0.25,-0.0441,["last_page",0.5,["authors_of_fewer",0.6125,-0.0156,0.0012],["title_shared",3.75,0.0207,0.0767]]],
["title_inside",0.339643,["title_added",-1.25,-0.1144,-0.0292],["venue_name",0.75,["authors_of_more",0.263889,-0.0241,-0.0031],["abstract_letters",0.952857,0.0052,0.0834]]],
["identifier",0.75,["title_swapped",-3.25,["title_inside",0.41149,-0.1124,-0.0151],["issue",0.5,-0.0072,0.0154]],["title_shared",2.25,0.0228,0.1404]],
["first_page",-0.5,["title_added",-0.125,-0.0819,-0.0323],["venue_kind",0.5,["title_start",0.298649,-0.022,-0.0105],["title_letters",0.971056,-0.0034,0.0167]]],
["volume",-0.5,-0.0718,["identifier",0.75,["years_apart",-0.75,-0.0228,0.0021],["issue",0.5,0.0408,0.1704]]],
["authors_of_fewer",0.865152,["volume",-0.5,-0.103,["title_swapped",-2.25,-0.0506,-0.0045]],["first_page",0.75,["title_letters",0.829083,-0.0021,-0.0005],["title_shared",5.25,0.0282,0.1057]]],
["authors_of_more",0.095455,["title_letters",0.756271,-0.1198,-0.0191],["title_added",-1.25,["title_shared",3.75,-0.0184,-0.0058],["authors_common",2.25,-0.0011,0.0354]]],
["title_inside",0.339643,["title_added",-1.25,-0.1073,-0.029],["authors_of_fewer",0.6125,["title_inside",0.798148,-0.0184,-0.0064],["first_page",0.75,-0.0003,0.0365]]],
["venue_kind",-0.25,-0.0416,["last_page",0.5,["authors_of_fewer",0.6125,-0.0139,0.0007],["title_start",0.787594,0.0142,0.0608]]],
["venue_name",-0.5,["title_letters",0.432883,-0.0793,["title_added",-0.375,-0.0497,-0.0211]],["title_shared",4.25,["title_letters",0.409463,-0.019,-0.0034],["last_page",0.5,0.0067,0.0635]]],
["years_apart",-0.75,["first_author",-0.5,-0.1595,["title_start",0.031348,-0.0272,-0.008]],["abstract_letters",0.859635,["last_page",0.5,-0.0014,0.0194],["title_shared",6.75,0.0385,0.1112]]],
["identifier",0.75,["title_swapped",-3.25,["title_inside",0.41149,-0.1097,-0.0147],["issue",0.5,-0.0074,0.015]],["authors_of_more",0.535714,0.0232,0.0967]],
["volume",-0.5,-0.0663,["identifier",0.75,["title_swapped",-3.25,-0.0266,0.0012],["issue",0.5,0.0356,0.1714]]],
["authors_of_more",0.129167,["title_swapped",-0.125,["first_page",0.5,-0.1257,-0.0306],-0.0032],["first_page",0.75,["title_start",0.668627,-0.003,0.0001],["title_shared",5.25,0.0234,0.1049]]],
["venue_kind",-0.25,-0.038,["last_page",0.5,["authors_of_fewer",0.6125,-0.0129,0.0011],["title_shared",3.75,0.0164,0.0695]]],
["title_added",-7.25,["title_letters",0.306712,-0.0815,-0.0251],["years_apart",-0.75,["pages",0.5,-0.0211,-0.0132],["authors_of_fewer",0.8875,-0.0074,0.0094]]]
],
"thesis": [
["title_swapped",-1.5,-0.24,["authors_common",0.75,["title_added",-1.0,0.0,0.1527],0.24]],
["title_swapped",-1.5,-0.2144,["authors_common",0.75,["title_added",-1.0,0.0,0.1352],["title_start",0.947368,0.2144,0.2144]]],
["title_swapped",-1.5,-0.1962,["authors_common",0.75,["title_added",-1.0,0.0,0.1209],0.1962]],
["title_swapped",-1.5,-0.1826,["authors_common",0.75,["title_added",-1.0,0.0,0.1088],0.1826]],
["title_swapped",-1.5,-0.1722,["authors_common",0.75,["title_added",-1.0,0.0,0.0983],0.1722]],
["authors_of_more",0.3,["title_start",0.813726,["title_added",-3.5,-0.2065,-0.0663],0.0926],0.1639],
["authors_of_more",0.3,["title_letters",0.866018,["title_added",-3.5,-0.1918,-0.0469],["years_apart",-0.25,0.0886,0.0909]],0.1573],
["authors_of_more",0.3,["title_start",0.813726,-0.1255,0.0768],["title_shared",1.75,0.1518,0.1518]],
["authors_of_more",0.3,["title_letters",0.866018,["title_added",-3.5,-0.1737,-0.0405],["years_apart",-0.25,0.0738,0.0767]],0.1474],
["authors_of_more",0.3,["title_start",0.813726,-0.11,0.0637],0.1436],
["authors_of_more",0.3,["title_letters",0.866018,["title_added",-3.5,-0.1613,-0.035],["years_apart",-0.25,0.0614,0.0648]],0.1404],
["authors_of_more",0.3,["title_letters",0.866018,-0.081,["years_apart",-0.25,0.0557,0.0588]],0.1378],
["authors_of_more",0.3,["title_start",0.813726,-0.0934,["abstract_letters",0.645095,0.0412,0.0769]],0.1355],
["authors_of_more",0.3,["title_letters",0.866018,-0.0708,["abstract_letters",0.645095,0.0426,0.0707]],["abstract_letters",0.389116,0.1335,0.1335]],
["authors_of_more",0.3,["title_start",0.813726,-0.0835,["abstract_letters",0.645095,0.0344,0.0648]],0.1318],
["authors_of_more",0.3,["title_start",0.813726,-0.0773,["abstract_letters",0.645095,0.0308,0.0594]],0.1304],
["authors_of_more",0.3,["title_letters",0.866018,-0.0593,["abstract_letters",0.645095,0.0331,0.0543]],0.1291],
["authors_of_more",0.3,["title_start",0.813726,-0.0685,["abstract_letters",0.645095,0.0256,0.0495]],0.128],
["authors_of_more",0.3,["title_letters",0.866018,-0.0515,["abstract_letters",0.645095,0.0277,0.045]],["title_shared",2.25,0.127,["title_start",0.947368,0.127,0.127]]],
["first_author",0.5,["title_start",0.813726,-0.0605,["abstract_letters",0.645095,0.0212,0.0409]],0.1262],
["authors_of_more",0.3,["title_letters",0.866018,-0.0444,["abstract_letters",0.645095,0.023,0.037]],0.1255],
["authors_of_more",0.3,["title_start",0.813726,-0.0531,["abstract_letters",0.645095,0.0176,0.0335]],0.1248],
["authors_of_more",0.3,["title_letters",0.866018,-0.0382,["abstract_letters",0.645095,0.0191,0.0302]],0.1243],
["authors_of_more",0.3,["title_start",0.813726,-0.0464,["abstract_letters",0.645095,0.0146,0.0271]],0.1238],
["authors_of_more",0.3,["title_letters",0.866018,-0.0326,["abstract_letters",0.645095,0.0158,0.0244]],0.1233],
["venue_name",0.5,["title_letters",0.8492,-0.025,0.011],["title_letters",0.844241,0.0639,["years_apart",-0.25,0.1266,0.1291]]],
["authors_of_more",0.3,["title_start",0.813726,-0.0416,0.0072],["title_shared",3.5,0.1226,["years_apart",-0.75,0.1227,0.1227]]],
["authors_of_fewer",0.725,["title_start",0.813726,-0.0377,0.0064],["title_shared",3.5,0.1223,0.1224]],
["venue_name",0.5,["title_letters",0.8492,-0.026,-0.0037],["title_added",-2.25,0.0735,["years_apart",-0.25,0.126,0.1276]]],
["authors_of_more",0.3,["title_start",0.813726,-0.0354,0.0002],["title_shared",3.5,0.1219,0.122]],
["venue_name",0.5,["title_letters",0.8492,-0.0245,-0.0094],["title_added",-2.25,0.0655,["years_apart",-0.25,0.1256,0.1271]]],
["first_author",0.5,["title_start",0.813726,-0.033,-0.0047],["title_shared",4.5,0.1216,["title_shared",7.75,0.1216,0.1216]]],
["venue_name",0.5,["title_letters",0.8492,-0.0228,-0.0138],["title_added",-2.25,0.0583,["title_shared",7.75,0.1263,0.1266]]],
["authors_of_more",0.3,["title_letters",0.866018,-0.027,-0.0072],["title_shared",7.75,0.1213,0.1214]],
["first_author",0.5,["title_start",0.813726,-0.0285,-0.0072],["title_shared",7.75,0.1212,0.1212]],
["venue_name",0.5,-0.0218,["title_letters",0.89039,0.0561,0.1267]],
["authors_of_more",0.3,["title_letters",0.866018,-0.0234,-0.0089],["title_shared",7.75,0.121,0.1211]],
["venue_name",0.5,-0.0225,["title_letters",0.899418,0.0513,0.1264]],
["first_author",0.5,["title_letters",0.866018,-0.0218,-0.0109],["title_shared",7.75,0.1209,0.121]],
["venue_name",0.5,-0.0226,["title_letters",0.971335,0.0478,0.1261]],
["first_author",0.5,["title_letters",0.866018,-0.0203,-0.0122],["title_shared",7.75,0.1208,0.1208]],
["authors_of_more",0.3,["title_letters",0.866018,-0.018,-0.0107],0.1207],
["venue_name",0.5,-0.0247,["authors_of_more",0.3,0.0889,0.1204]],
["supervisors",0.5,["title_letters",0.8492,-0.0499,-0.0011],0.1386],
["authors_of_fewer",0.725,["title_letters",0.866018,-0.0191,-0.0138],0.1207],
["venue_name",0.5,-0.027,0.0943],
["supervisors",0.5,["title_letters",0.8492,-0.0491,-0.0059],0.1317],
["first_author",0.5,["title_letters",0.866018,-0.0206,-0.0155],0.1206],
["supervisors",0.5,["title_letters",0.8492,-0.0442,-0.0076],0.1249],
["venue_name",0.5,-0.0303,0.0876],
["authors_of_fewer",0.725,["title_letters",0.866018,-0.0221,-0.0158],0.1206],
["supervisors",0.5,["title_letters",0.8492,-0.0429,-0.0099],0.1171],
["first_author",0.5,["title_letters",0.866018,-0.0205,-0.0152],0.1205],
["venue_name",0.5,-0.0303,0.0814],
["authors_of_fewer",0.725,["title_letters",0.866018,-0.0212,-0.0131],0.1205],
["supervisors",0.5,["title_letters",0.8492,-0.0414,-0.0126],0.1103],
["venue_name",0.5,-0.0286,0.0751],
["supervisors",0.5,["title_letters",0.8492,-0.04,-0.0113],0.101],
["venue_name",0.5,-0.0261,0.0687],
["supervisors",0.5,["title_letters",0.8492,-0.0387,-0.01],0.0921],
["venue_name",0.5,-0.0237,0.0627],
["supervisors",0.5,["title_letters",0.8492,-0.0372,-0.0087],0.0838],
["venue_name",0.5,-0.0214,0.0572],
["supervisors",0.5,["title_letters",0.8492,-0.0357,-0.0075],0.0761],
["venue_name",0.5,-0.0194,0.052],
["supervisors",0.5,["title_letters",0.8492,-0.0342,-0.0064],0.0689],
["venue_name",0.5,-0.0175,0.0473],
["supervisors",0.5,["title_letters",0.853859,-0.0318,-0.0055],0.0623],
["venue_name",0.5,-0.0157,0.0429],
["supervisors",0.5,["title_letters",0.88655,-0.0127,-0.0086],0.0562],
["venue_name",0.5,-0.014,0.0384],
["title_added",-2.75,-0.0487,0.0121],
["supervisors",0.5,["title_letters",0.88655,-0.0108,-0.0086],0.0528],
["venue_name",0.5,-0.0131,0.036],
["title_added",-2.75,-0.0472,0.0114],
["venue_name",0.5,-0.0122,0.0338],
["title_added",-2.75,-0.0435,0.0104],
["venue_name",0.5,-0.0114,0.0318],
["title_added",-2.75,-0.0401,0.0096],
["venue_name",0.5,-0.0105,0.0298],
["title_added",-2.75,-0.037,0.0088],
["venue_name",0.5,-0.0098,0.028],
["title_added",-2.75,-0.0342,0.0081],
["venue_name",0.5,-0.0091,0.0262],
["title_added",-2.75,-0.0315,0.0075],
["venue_name",0.5,-0.0084,0.0246],
["title_added",-2.75,-0.0292,0.0069],
["venue_name",0.5,-0.0078,0.023],
["title_added",-2.75,-0.027,0.0064],
["venue_name",0.5,-0.0072,0.0215],
["title_letters",0.8492,-0.0222,0.007],
["venue_name",0.5,-0.0067,0.0202],
["title_added",-2.75,-0.0239,0.0056],
["venue_name",0.5,-0.0062,0.0189],
["title_letters",0.8492,-0.0197,0.0062],
["venue_name",0.5,-0.0058,0.0177],
["title_added",-2.75,-0.0212,0.005],
["venue_name",0.5,-0.0054,0.0166],
["title_letters",0.8492,-0.0175,0.0055],
["venue_name",0.5,-0.005,0.0155],
["title_added",-2.75,-0.0188,0.0044],
["title_letters",0.8492,-0.0148,0.0047],
["venue_name",0.5,-0.0049,0.0153],
["title_letters",0.8492,-0.0138,0.0043],
["venue_name",0.5,-0.0045,0.0142],
["title_added",-2.75,-0.0154,0.0036],
["venue_name",0.5,-0.0042,0.0133],
["title_added",-2.75,-0.0143,0.0034],
["venue_name",0.5,-0.0038,0.0123],
["title_letters",0.8492,-0.0119,0.0037],
["venue_name",0.5,-0.0036,0.0115],
["title_letters",0.8492,-0.011,0.0035],
["venue_name",0.5,-0.0033,0.0108],
["title_added",-2.75,-0.0123,0.0029],
["venue_name",0.5,-0.0031,0.01],
["title_added",-2.75,-0.0114,0.0027],
["venue_name",0.5,-0.0029,0.0094],
["title_letters",0.8492,-0.0094,0.003],
["venue_name",0.5,-0.0027,0.0088],
["title_letters",0.8492,-0.0088,0.0028],
["venue_name",0.5,-0.0025,0.0082],
["title_added",-2.75,-0.0097,0.0023],
["venue_name",0.5,-0.0023,0.0077],
["title_added",-2.75,-0.009,0.0021],
["title_letters",0.8492,-0.0071,0.0022],
["venue_name",0.5,-0.0023,0.0076],
["title_letters",0.8492,-0.0066,0.0021],
["venue_name",0.5,-0.0021,0.007],
["title_added",-2.75,-0.0074,0.0017],
["venue_name",0.5,-0.0019,0.0065],
["title_letters",0.8492,-0.006,0.0019],
["venue_name",0.5,-0.0018,0.0061],
["title_added",-2.75,-0.0066,0.0016],
["venue_name",0.5,-0.0017,0.0057],
["title_added",-2.75,-0.0062,0.0014],
["venue_name",0.5,-0.0016,0.0053],
["title_letters",0.8492,-0.0051,0.0016],
["venue_name",0.5,-0.0015,0.0049],
["title_letters",0.8492,-0.0047,0.0015],
["venue_name",0.5,-0.0013,0.0046],
["title_added",-2.75,-0.0053,0.0012],
["venue_name",0.5,-0.0013,0.0043],
["title_letters",0.8492,-0.0042,0.0013],
["venue_name",0.5,-0.0012,0.004],
["title_added",-2.75,-0.0047,0.0011],
["venue_name",0.5,-0.0011,0.0038],
["title_letters",0.8492,-0.0038,0.0012],
["title_added",-2.75,-0.004,0.0009],
["venue_name",0.5,-0.0011,0.0037],
["title_added",-2.75,-0.0037,0.0009]
],
"book": [
["title_added",-0.25,["extent",0.5,["title_added",-4.5,-0.24,-0.0761],["title_shared",1.5,0.08,0.0854]],["extent",0.5,["isbn",0.5,0.1101,0.1701],["venue_name",0.75,0.2051,0.2307]]],
["title_added",-0.25,["extent",0.5,["title_shared",1.5,-0.22,-0.0662],["title_shared",1.5,0.0705,0.0753]],["extent",0.5,["isbn",0.5,0.0972,0.1508],["venue_name",0.75,0.1825,0.2058]]],
["title_added",-0.25,["isbn",0.5,["title_added",-2.5,-0.2387,-0.0183],["title_inside",0.97619,-0.0011,0.0707]],["extent",0.5,["isbn",0.5,0.0862,0.1353],["authors_common",1.5,0.1641,0.1874]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.2809,["title_start",0.750794,-0.1392,-0.0076]],["title_letters",0.980342,0.0419,["extent",0.5,0.1067,0.1748]]],
["title_added",-0.25,["title_inside",0.844444,-0.2547,["title_added",-3.5,-0.1118,0.0348]],["authors_of_more",0.55,0.0603,["extent",0.5,0.1072,0.1618]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.2491,["title_start",0.750794,-0.1283,-0.014]],["extent",0.5,["title_letters",0.8508,0.0332,0.0705],["isbn",0.5,0.1287,0.1551]]],
["title_added",-0.25,["isbn",0.5,["title_added",-2.5,-0.2139,-0.0324],["title_start",0.75,0.0312,0.0405]],["extent",0.5,["isbn",0.5,0.0556,0.0986],["venue_name",0.75,0.1212,0.1498]]],
["years_apart",-0.25,["extent",0.5,["authors_of_more",0.583333,-0.2314,-0.1173],-0.025],["title_letters",0.93797,["title_letters",0.729021,0.0063,0.0103],["authors_of_more",0.7,0.0672,0.1298]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.2338,["title_start",0.750794,-0.1056,-0.0297]],["extent",0.5,["title_letters",0.835843,0.0233,0.0484],["isbn",0.5,0.1086,0.1361]]],
["years_apart",-0.25,["extent",0.5,["authors_of_more",0.583333,-0.1945,-0.1065],-0.0381],["title_letters",0.93797,["title_letters",0.729021,-0.0025,0.0019],["extent",0.5,0.0688,0.1265]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.2165,["title_start",0.750794,-0.0992,-0.0356]],["extent",0.5,["title_shared",5.75,0.0269,0.0476],["isbn",0.5,0.0962,0.1256]]],
["title_added",-0.25,["title_inside",0.844444,-0.2633,["title_letters",0.563218,-0.1327,0.0051]],["venue_name",0.75,["isbn",0.5,0.046,0.068],["series_number",0.5,0.1144,0.1561]]],
["years_apart",-0.25,["isbn",0.5,["authors_of_more",0.75,-0.1465,-0.117],["title_shared",4.75,-0.0549,-0.0492]],["title_letters",0.93797,["title_shared",5.5,-0.0146,0.0169],["extent",0.5,0.0538,0.1133]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.2058,["title_start",0.750794,-0.0961,-0.0499]],["extent",0.5,["title_letters",0.906924,0.0053,0.0297],["isbn",0.5,0.0834,0.1147]]],
["years_apart",-0.25,["authors_common",1.5,["title_shared",4.75,-0.1795,-0.1083],["title_shared",5.5,-0.0772,-0.0408]],["title_letters",0.93797,["venue_name",0.25,-0.0123,-0.0024],["venue_name",0.25,0.0559,0.1167]]],
["extent",-0.5,-0.3359,["first_author",0.5,["title_start",0.750794,-0.088,-0.0696],["extent",0.5,0.0267,0.0939]]],
["years_apart",-0.25,["isbn",0.5,["venue_name",-0.5,-0.1269,-0.1008],-0.0482],["title_letters",0.93797,["venue_name",0.25,-0.0141,-0.008],["venue_name",0.25,0.048,0.1102]]],
["authors_of_more",0.233333,["first_author",-0.5,-0.1923,["title_letters",0.988623,-0.058,-0.0518]],["extent",0.5,["title_letters",0.988358,-0.0103,0.0224],["title_shared",3.5,0.0582,0.0984]]],
["title_added",-0.25,["title_inside",0.844444,-0.2507,["title_letters",0.563218,-0.1225,-0.0069]],["venue_name",0.75,["extent",0.5,0.0105,0.0572],["series_number",0.5,0.0874,0.1445]]],
["years_apart",-0.25,["title_shared",4.25,-0.1577,["extent",0.5,-0.1069,-0.0326]],["title_letters",0.93797,["title_shared",5.5,-0.0189,0.0112],["extent",0.5,0.0292,0.0894]]],
["extent",-0.5,-0.2966,["first_author",0.5,-0.0734,["title_shared",7.25,0.0325,0.1607]]],
["years_apart",-0.25,["authors_common",1.5,["title_shared",4.75,-0.15,-0.0917],["title_shared",5.5,-0.0734,-0.0326]],["title_letters",0.93797,["venue_name",0.75,-0.0209,0.0054],["venue_name",0.25,0.031,0.0962]]],
["first_author",0.5,["first_author",-0.5,-0.1795,-0.0546],["title_shared",7.25,["isbn",0.5,-0.0051,0.0456],["authors_of_more",0.9375,0.1425,0.1611]]],
["extent",-0.5,-0.2721,["authors_of_more",0.233333,-0.0603,["title_shared",7.25,0.025,0.1507]]],
["title_added",-0.25,["title_inside",0.844444,-0.2294,["title_letters",0.563218,-0.1154,-0.0098]],["venue_name",0.75,["extent",0.5,-0.0031,0.0414],["series_number",0.5,0.0731,0.1408]]],
["years_apart",-0.25,["title_shared",4.25,-0.1355,["extent",0.5,-0.0901,-0.035]],["extent",0.5,["title_letters",0.93797,-0.0251,0.014],["authors_common",1.5,0.0467,0.0737]]],
["extent",-0.5,-0.2507,["first_author",0.5,-0.0603,["title_shared",7.25,0.0197,0.1473]]],
["title_added",-0.25,["title_inside",0.844444,-0.216,["title_letters",0.563218,-0.1061,-0.0112]],["venue_name",0.75,["extent",0.5,-0.0048,0.0333],["series_number",0.5,0.0673,0.1389]]],
["years_apart",-0.25,["title_shared",4.25,-0.1242,["isbn",0.5,-0.0782,-0.0313]],["extent",0.5,["title_letters",0.93797,-0.0224,0.0096],["authors_common",1.5,0.0412,0.0672]]],
["extent",-0.5,-0.2347,["first_author",0.5,-0.0592,["title_shared",7.25,0.0159,0.1444]]],
["venue_name",0.75,["first_author",0.5,["first_author",-0.5,-0.1622,-0.112],["title_letters",0.685446,-0.0533,0.0171]],["series_number",0.5,["title_start",0.045455,0.0282,0.0425],0.1498]],
["years_apart",-0.25,["authors_common",1.5,["title_shared",4.75,-0.1257,-0.0773],["title_shared",5.5,-0.0661,-0.0265]],["title_letters",0.93797,["extent",0.5,-0.0241,-0.0145],["extent",0.5,0.0071,0.0699]]],
["title_inside",0.696865,-0.206,["venue_name",0.75,["authors_of_more",0.386667,-0.0919,0.0094],["series_number",0.5,0.0463,0.1473]]],
["extent",-0.5,-0.2238,["years_apart",-0.25,["title_shared",4.25,-0.1022,-0.0533],["title_letters",0.93797,-0.015,0.0344]]],
["title_added",-4.5,-0.1788,["years_apart",-0.25,["isbn",0.5,-0.0667,-0.0294],["extent",0.5,-0.0003,0.0439]]],
["title_inside",0.696865,-0.1935,["venue_name",0.75,["authors_of_more",0.386667,-0.0869,0.0079],["series_number",0.5,0.0418,0.1446]]],
["title_added",-0.75,["title_inside",0.844444,-0.1921,["edition",-0.5,-0.0932,-0.0166]],["series_number",0.5,["venue_name",0.75,-0.0058,0.0523],["isbn",0.5,0.069,0.143]]],
["venue_name",-0.5,-0.1237,["title_added",-0.25,["extent",0.5,-0.0522,-0.0062],["edition",0.5,0.0178,0.1615]]],
["title_added",-4.5,-0.1689,["first_author",0.5,-0.0459,["title_shared",7.25,0.0071,0.1413]]],
["venue_name",-0.5,-0.1064,["title_added",-0.75,["extent",0.5,-0.0437,-0.0087],["series_number",0.5,0.0111,0.1001]]],
["title_added",-4.5,-0.1611,["years_apart",-0.25,["authors_common",1.5,-0.0686,-0.0344],["extent",0.5,-0.0041,0.04]]],
["title_inside",0.696865,-0.1724,["venue_name",0.75,["authors_of_more",0.386667,-0.0807,0.0065],["series_number",0.5,0.0353,0.1438]]],
["title_shared",1.25,["title_letters",0.478424,-0.1569,["isbn",0.5,-0.0816,-0.0353]],["series_number",0.5,["extent",0.5,-0.0193,0.0293],["authors_of_more",0.770833,0.0565,0.147]]],
["title_added",-4.5,-0.1553,["years_apart",-0.25,["authors_common",1.5,-0.0619,-0.0321],["title_shared",6.25,0.0052,0.0669]]],
["authors_of_more",0.233333,-0.0418,["title_shared",6.75,["series_number",0.5,-0.0046,0.0491],["title_shared",7.25,0.065,0.1377]]],
["venue_name",0.75,["first_author",0.5,-0.0864,["title_letters",0.99015,-0.0075,0.0112]],["series_number",0.5,["title_start",0.928571,0.0119,0.0296],0.1393]],
["edition",-0.5,["title_start",0.453333,-0.1136,-0.0486],["venue_name",0.75,["authors_of_more",0.55,-0.0326,-0.0001],["isbn",0.5,0.027,0.0626]]],
["venue_name",-0.5,-0.0885,["title_added",-0.75,["venue_name",0.75,-0.0393,-0.0066],["edition",0.5,0.0115,0.1714]]],
["title_shared",1.25,["title_letters",0.789174,-0.1127,-0.0323],["series_number",0.5,["extent",0.5,-0.0191,0.0275],["authors_of_more",0.770833,0.0544,0.1458]]],
["years_apart",-0.25,["title_shared",4.25,-0.0836,["isbn",0.5,-0.0422,-0.0191]],["extent",0.5,["isbn",0.5,-0.0172,0.0062],["isbn",0.5,0.0184,0.0406]]],
["title_inside",0.696865,-0.1696,["title_shared",1.25,["title_letters",0.981481,-0.079,-0.0414],["series_number",0.5,0.0025,0.0944]]],
["edition",-0.5,["title_start",0.453333,-0.1041,-0.0393],["venue_name",0.75,["extent",0.5,-0.0224,0.016],["isbn",0.5,0.0236,0.0574]]],
["years_apart",-0.25,["title_shared",4.25,-0.0748,["isbn",0.5,-0.037,-0.0183]],["title_shared",6.25,["isbn",0.5,-0.0118,0.0137],["isbn",0.5,0.0368,0.1307]]],
["title_added",-0.75,["title_inside",0.844444,-0.1744,["edition",-0.5,-0.0592,-0.0081]],["edition",0.5,["series_number",0.5,-0.0005,0.0792],0.1714]],
["authors_of_more",0.233333,["series_number",0.5,-0.039,-0.0294],["title_shared",7.25,["series_number",0.5,-0.0029,0.0407],0.136]],
["venue_name",-0.5,-0.0695,["title_added",-0.75,["venue_name",0.75,-0.0299,-0.0061],["edition",0.5,0.0084,0.1688]]],
["authors_of_more",0.233333,["series_number",0.5,-0.0366,-0.0266],["title_shared",7.25,["series_number",0.5,-0.0022,0.0377],0.134]],
["title_shared",1.25,["title_letters",0.981481,-0.0784,-0.0349],["series_number",0.5,["extent",0.5,-0.0152,0.0244],0.0834]],
["authors_of_more",0.233333,-0.033,["title_shared",7.25,["series_number",0.5,-0.0017,0.0345],0.1325]],
["title_shared",1.25,["title_letters",0.981481,-0.073,-0.0297],["series_number",0.5,["extent",0.5,-0.0136,0.0226],0.0773]],
["edition",-0.5,["title_start",0.453333,-0.0891,-0.0336],["venue_name",0.75,["extent",0.5,-0.021,0.0117],["isbn",0.5,0.0235,0.0538]]],
["title_inside",0.729729,-0.1054,["authors_of_more",0.233333,-0.0313,["title_shared",7.25,0.0039,0.1311]]],
["years_apart",-0.25,["title_shared",4.25,-0.0646,["isbn",0.5,-0.0317,-0.018]],["extent",0.5,-0.006,["isbn",0.5,0.0142,0.0325]]],
["title_added",-0.75,["title_shared",1.5,-0.0931,["title_inside",0.900585,-0.0469,-0.0094]],["edition",0.5,["venue_name",0.75,-0.0046,0.0338],0.1731]],
["first_author",0.5,-0.0305,["title_shared",7.25,["series_number",0.5,-0.0014,0.0365],0.1307]],
["title_inside",0.729729,-0.0992,["isbn",0.5,["title_letters",0.991413,-0.0425,0.0029],["title_shared",6.25,0.0117,0.1307]]],
["venue_name",-0.5,-0.0575,["title_added",-0.75,["venue_name",0.75,-0.0217,-0.0048],["series_number",0.5,0.0061,0.0618]]],
["authors_of_more",0.233333,-0.0288,["title_shared",7.25,["title_letters",0.96424,-0.0109,0.007],0.13]],
["years_apart",-0.25,["title_shared",4.25,-0.0605,["title_shared",5.5,-0.0305,-0.02]],["extent",0.5,["title_added",-2.5,-0.0109,-0.0061],["title_letters",0.990737,0.0091,0.034]]],
["title_shared",1.25,["title_letters",0.981481,-0.0608,-0.031],["series_number",0.5,["extent",0.5,-0.0103,0.0182],0.0693]],
["first_author",0.5,-0.0285,["title_shared",7.25,["title_letters",0.959742,-0.0113,0.0076],0.129]],
["edition",-0.5,["title_start",0.453333,-0.0748,-0.0281],["venue_name",0.75,["extent",0.5,-0.0183,0.0078],["extent",0.5,0.0235,0.0499]]],
["years_apart",-0.25,["authors_common",1.5,-0.0434,-0.0173],["extent",0.5,["title_added",-0.75,-0.0111,-0.0014],["isbn",0.5,0.0108,0.0265]]],
["authors_of_more",0.233333,-0.0264,["title_shared",7.25,["series_number",0.5,-0.0006,0.0333],0.1281]],
["title_shared",1.25,["title_letters",0.981481,-0.0589,-0.0295],["isbn",0.5,["extent",0.5,-0.0113,-0.0037],["series_number",0.5,0.0109,0.1563]]],
["title_inside",0.739079,-0.0788,["venue_name",0.75,["authors_of_more",0.7,-0.0283,0.004],["title_letters",0.96102,0.0104,0.0293]]],
["venue_name",-0.5,-0.0487,["authors_of_more",0.233333,-0.0221,["title_shared",6.75,0.0025,0.1293]]],
["edition",-0.5,["title_start",0.453333,-0.0711,-0.0235],["venue_name",0.75,["extent",0.5,-0.0153,0.0073],["extent",0.5,0.019,0.0446]]],
["title_shared",1.25,["title_letters",0.981481,-0.0517,-0.026],["series_number",0.5,["extent",0.5,-0.0069,0.0131],0.0617]],
["years_apart",-0.25,["title_shared",5.5,["isbn",0.5,-0.0468,-0.0242],-0.0111],["isbn",0.5,["title_shared",2.75,-0.0054,-0.0045],["venue_name",0.25,0.0053,0.0393]]],
["title_inside",0.739079,-0.0788,["title_shared",1.25,-0.0335,["isbn",0.5,-0.0067,0.019]]],
["edition",-0.5,["title_start",0.453333,-0.0656,-0.0198],["venue_name",0.75,["extent",0.5,-0.0124,0.0056],["extent",0.5,0.0157,0.0405]]],
["title_inside",0.739079,-0.0715,["first_author",0.5,-0.022,["title_shared",6.75,0.0029,0.0917]]],
["years_apart",-0.25,["authors_common",1.5,-0.0369,-0.0143],["extent",0.5,["isbn",0.5,-0.008,0.0052],["isbn",0.5,0.0087,0.0208]]],
["title_added",-0.75,["title_shared",1.5,-0.0746,["title_inside",0.900585,-0.0342,-0.0053]],["series_number",0.5,["venue_name",0.75,-0.0011,0.0187],0.0474]],
["authors_of_more",0.233333,-0.0211,["title_shared",7.25,["series_number",0.5,-0.0012,0.0342],0.1273]],
["title_inside",0.739079,-0.069,["years_apart",-0.25,["authors_common",1.5,-0.0327,-0.013],["extent",0.5,-0.0035,0.0203]]],
["title_shared",1.25,["title_letters",0.981481,-0.0458,-0.02],["series_number",0.5,["title_added",-0.75,-0.0125,0.0048],0.0531]],
["authors_of_more",0.233333,-0.0209,["title_shared",7.25,["series_number",0.5,-0.0007,0.0309],0.1267]],
["edition",-0.5,["title_start",0.453333,-0.0605,-0.0175],["venue_name",0.75,["extent",0.5,-0.0109,0.0041],["extent",0.5,0.0144,0.0377]]],
["title_shared",1.25,["title_letters",0.981481,-0.0444,-0.018],["series_number",0.5,["title_added",-0.75,-0.0112,0.0044],0.0488]],
["first_author",0.5,-0.02,["title_shared",6.75,["series_number",0.5,-0.0011,0.0295],0.0895]],
["years_apart",-0.25,["title_shared",4.25,-0.0435,["isbn",0.5,-0.018,-0.013]],["extent",0.5,["isbn",0.5,-0.0074,0.0054],["isbn",0.5,0.0061,0.0185]]],
["venue_name",-0.5,-0.0372,["title_added",-0.25,["title_added",-1.75,-0.0123,-0.0058],["series_number",0.5,0.0049,0.0338]]],
["first_author",0.5,-0.0195,["title_shared",6.75,["series_number",0.5,-0.0006,0.0248],0.0856]],
["title_inside",0.756332,-0.0623,["title_shared",1.25,-0.028,["isbn",0.5,-0.0057,0.0155]]],
["years_apart",-0.25,["authors_common",1.5,-0.0294,-0.0115],["extent",0.5,["isbn",0.5,-0.0056,0.003],["isbn",0.5,0.007,0.0165]]],
["first_author",0.5,-0.0186,["title_shared",6.75,["series_number",0.5,-0.0005,0.023],0.0816]],
["edition",-0.5,["title_start",0.933333,-0.0418,-0.0251],["venue_name",0.75,["extent",0.5,-0.01,0.0026],["extent",0.5,0.0139,0.0354]]],
["title_inside",0.756332,-0.0611,["title_shared",1.25,-0.0264,["isbn",0.5,-0.0045,0.0137]]],
["years_apart",-0.25,["authors_common",1.5,-0.0281,-0.0108],["title_letters",0.93797,["title_start",0.031628,-0.0072,-0.0065],["venue_name",0.25,0.0027,0.0262]]],
["first_author",0.5,-0.0183,["title_shared",6.75,["series_number",0.5,-0.0004,0.0231],0.078]],
["first_author",0.5,-0.0163,["title_shared",6.75,["series_number",0.5,-0.0003,0.0205],0.0729]],
["title_inside",0.844444,-0.0477,["years_apart",-0.25,["isbn",0.5,-0.0224,-0.01],["extent",0.5,-0.0038,0.0185]]],
["title_shared",1.25,-0.026,["series_number",0.5,["title_added",-1.75,-0.0112,0.0033],0.0399]],
["first_author",0.5,-0.0165,["title_shared",6.75,["title_letters",0.970564,-0.0065,0.0047],0.0692]],
["venue_name",-0.5,-0.0324,["first_author",0.5,-0.0147,["title_shared",6.25,0.0015,0.0746]]],
["title_inside",0.844444,-0.0507,["years_apart",-0.25,["isbn",0.5,-0.0221,-0.0096],["extent",0.5,-0.0034,0.0177]]],
["title_inside",0.844444,-0.0447,["years_apart",-0.25,["isbn",0.5,-0.0198,-0.0084],["extent",0.5,-0.0029,0.0158]]],
["title_shared",1.25,-0.0242,["series_number",0.5,["title_added",-1.75,-0.0104,0.0031],0.0371]],
["first_author",0.5,-0.0161,["title_shared",6.75,["title_letters",0.96424,-0.0058,0.0045],0.0649]],
["edition",-0.5,["title_start",0.933333,-0.0376,-0.0216],["venue_name",0.75,["extent",0.5,-0.0087,0.0011],["extent",0.5,0.0131,0.033]]],
["title_inside",0.844444,-0.0437,["first_author",0.5,-0.0144,["series_number",0.5,0.003,0.019]]],
["title_shared",1.25,-0.0226,["series_number",0.5,["title_added",-1.75,-0.0089,0.0028],0.0351]],
["years_apart",-0.25,["authors_common",1.5,["title_shared",4.75,-0.0417,-0.0179],-0.0083],["title_letters",0.93797,["title_start",0.031628,-0.0056,-0.004],["venue_name",0.25,0.0019,0.0219]]],
["authors_of_more",0.233333,-0.0145,["title_shared",6.75,["title_letters",0.925824,-0.0051,0.0038],0.0615]],
["title_inside",0.844444,-0.0415,["years_apart",-0.25,["isbn",0.5,-0.0202,-0.0067],["extent",0.5,-0.0027,0.0149]]],
["venue_name",-0.5,-0.0272,["authors_of_fewer",0.616667,-0.0103,["title_shared",6.25,0.0022,0.0279]]],
["edition",-0.5,["title_start",0.933333,-0.0335,-0.0184],["venue_name",0.75,["extent",0.5,-0.0078,0.0013],["extent",0.5,0.0111,0.0302]]],
["title_shared",1.25,-0.0204,["isbn",0.5,["venue_name",-0.5,-0.0049,-0.0038],["venue_name",0.25,0.0059,0.018]]],
["title_inside",0.844444,-0.0388,["first_author",0.5,-0.0132,["series_number",0.5,0.0027,0.0189]]],
["years_apart",-0.25,["authors_common",1.5,["title_shared",4.75,-0.0366,-0.0178],-0.0068],["title_letters",0.93797,["title_start",0.031628,-0.0048,-0.0042],["venue_name",0.25,0.0024,0.0186]]],
["title_shared",1.25,-0.0187,["series_number",0.5,["extent",0.5,-0.0025,0.0057],0.0326]],
["authors_of_more",0.233333,-0.0133,["title_shared",6.75,["title_letters",0.925824,-0.0049,0.0036],0.0599]],
["title_inside",0.844444,-0.0372,["years_apart",-0.25,["venue_name",0.75,-0.0138,-0.0116],["extent",0.5,-0.002,0.013]]],
["first_author",0.5,-0.0126,["title_shared",6.75,["series_number",0.5,0.0001,0.0165],0.0567]],
["title_inside",0.844444,-0.0363,["years_apart",-0.25,["venue_name",0.75,-0.0128,-0.0102],["extent",0.5,-0.0017,0.0117]]],
["edition",-0.5,["title_start",0.933333,-0.0313,-0.0159],["venue_name",0.75,["extent",0.5,-0.0062,0.0004],["isbn",0.5,0.0093,0.0263]]],
["title_shared",1.25,-0.0186,["series_number",0.5,["title_added",-1.75,-0.0078,0.0025],0.0303]],
["first_author",0.5,-0.0128,["title_shared",6.75,["title_letters",0.925824,-0.0045,0.0037],0.0537]],
["title_inside",0.844444,-0.0353,["years_apart",-0.25,["venue_name",0.75,-0.012,-0.0119],["extent",0.5,-0.0012,0.0109]]],
["first_author",0.5,-0.0121,["title_shared",6.75,["title_letters",0.925824,-0.0042,0.0034],0.0507]],
["venue_name",-0.5,-0.0237,["first_author",0.5,-0.0107,["title_shared",6.25,0.001,0.0646]]],
["title_inside",0.844444,-0.038,["title_shared",1.25,-0.0168,["isbn",0.5,-0.0035,0.0099]]],
["title_inside",0.844444,-0.0335,["years_apart",-0.25,-0.0116,["extent",0.5,-0.0011,0.0103]]],
["edition",-0.5,["title_start",0.933333,-0.0277,-0.014],["venue_name",0.75,["extent",0.5,-0.0057,0.0],["extent",0.5,0.0094,0.0258]]],
["title_added",-0.75,["title_start",0.031628,-0.0157,-0.0033],["series_number",0.5,["authors_of_more",0.55,-0.001,0.003],0.0206]],
["authors_of_more",0.233333,-0.0107,["title_shared",6.75,["series_number",0.5,0.0002,0.0154],0.0465]],
["title_shared",1.25,-0.0162,["series_number",0.5,["title_added",-1.75,-0.006,0.002],0.0273]],
["title_inside",0.844444,-0.0327,["years_apart",-0.25,-0.0113,["extent",0.5,-0.0006,0.0092]]],
["authors_of_more",0.233333,-0.0107,["title_shared",6.75,["series_number",0.5,0.0004,0.0135],0.0437]],
["venue_name",-0.5,-0.0204,["first_author",0.5,-0.0095,["title_shared",6.25,0.0009,0.0595]]],
["title_inside",0.844444,-0.0353,["title_shared",1.25,-0.0152,["isbn",0.5,-0.0031,0.0088]]],
["title_inside",0.844444,-0.0311,["years_apart",-0.25,-0.0106,["extent",0.5,-0.0005,0.0086]]],
["edition",-0.5,["title_start",0.933333,-0.0249,-0.0126],["venue_name",0.75,["extent",0.5,-0.0052,-0.0004],["isbn",0.5,0.0086,0.0233]]],
["title_added",-0.75,["title_letters",0.565134,-0.0212,["extent",0.5,-0.0075,-0.0034]],["series_number",0.5,["authors_of_more",0.55,0.0001,0.0026],0.0166]],
["authors_of_more",0.233333,-0.0096,["title_shared",6.25,["title_added",-1.75,-0.0036,0.0023],0.0221]],
["years_apart",-0.25,["title_shared",4.25,-0.0184,["isbn",0.5,-0.0104,-0.006]],["title_letters",0.93797,["title_start",0.464286,-0.0037,-0.0007],["venue_name",0.25,0.0013,0.0139]]],
["title_shared",1.25,-0.0139,["series_number",0.5,["title_start",0.433798,-0.0063,0.0015],0.024]],
["authors_of_more",0.233333,-0.0095,["title_shared",6.25,["title_letters",0.959742,-0.0038,0.0034],0.0202]]
],
"patent": [
0.24,
["title_shared",7.25,0.2144,["authors_common",0.75,0.2144,0.2144]],
["title_shared",7.75,0.1962,0.1962],
0.1826,
0.1722,
["title_inside",0.487837,0.1639,0.1639],
0.1573,
["title_letters",0.433608,0.1518,["title_letters",0.463327,0.1518,["title_ratio",0.667167,0.1518,0.1518]]],
["title_shared",7.75,0.1474,["title_added",-0.25,0.1474,0.1474]],
0.1436,
["title_shared",4.75,0.1404,0.1404],
0.1378,
0.1355,
["title_shared",7.25,0.1335,["authors_of_more",0.833333,0.1335,0.1335]],
0.1318,
0.1304,
0.1291,
0.128,
0.127,
0.1262,
0.1255,
0.1248,
0.1243,
0.1238,
["title_ratio",0.866071,0.1233,0.1233],
["title_shared",7.75,0.1229,["applicants",0.5,0.1229,0.1229]],
0.1226,
0.1223,
["title_start",0.408833,0.122,0.122],
0.1218,
["title_shared",6.75,0.1216,0.1216],
0.1214,
0.1212,
["title_letters",0.996124,0.1211,0.1211],
0.121,
0.1209,
0.1208,
0.1207,
0.1206,
0.1205,
0.1205,
0.1204,
0.1204,
0.1203,
0.1203,
0.1203,
0.1202,
0.1202,
0.1202,
0.1202,
0.1201,
0.1201,
0.1201,
0.1201,
0.1201,
0.1201,
0.1201,
0.1201,
0.1201,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.12,
0.1146,
0.1022,
0.0923,
0.0841,
0.0774,
0.0716,
0.0666,
0.0624,
0.0586,
0.0552,
0.0523,
0.0496,
0.0472,
0.045,
0.0431,
0.0412,
0.0396,
0.038,
0.0366,
0.0353,
0.0341,
0.0329,
0.0319,
0.0309,
0.0299,
0.0291,
0.0282,
0.0274,
0.0267,
0.026,
0.0253,
0.0247,
0.0241,
0.0235,
0.023,
0.0225,
0.0219,
0.0215,
0.021,
0.0206,
0.0202,
0.0198,
0.0194,
0.019,
0.0186,
0.0183,
0.018,
0.0176,
0.0173,
0.017,
0.0168,
0.0165,
0.0162,
0.0159,
0.0157,
0.0154,
0.0152,
0.015,
0.0148,
0.0145,
0.0143,
0.0141,
0.0139,
0.0137,
0.0135,
0.0134,
0.0132,
0.013,
0.0129,
0.0127,
0.0125,
0.0124,
0.0122,
0.0121,
0.0119,
0.0118,
0.0116,
0.0115,
0.0114
]
}}
');
INSERT INTO public.notes VALUES ('chinese_index', 'e55eaf262da6bb3743d92938', '2026-12-24T23:45:56Z	515d6a085e4e51a7d67538ea77281d894f7622485d7b7b017291532816e6e85d	739:1798155956.451007:1798155956451006891');
INSERT INTO public.notes VALUES ('citation_index', '34d04cf0913863d178585581', '2026-12-24T23:45:56Z	1c1f16616addd08dad8de2bbb7b20dee4cf1b4e73160bfe2c474816c3dd42333	819:1798155956.4513876:1798155956451387763');


--
-- Data for Name: pending; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: person_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.person_keys VALUES (-8970551020271396535, 37);
INSERT INTO public.person_keys VALUES (-8873821648302917598, 45);
INSERT INTO public.person_keys VALUES (-8855308674756033195, 38);
INSERT INTO public.person_keys VALUES (-8742955739507502333, 27);
INSERT INTO public.person_keys VALUES (-8723601271297324863, 3);
INSERT INTO public.person_keys VALUES (-8723601271297324863, 44);
INSERT INTO public.person_keys VALUES (-8715693093319908643, 6);
INSERT INTO public.person_keys VALUES (-8697946887369346796, 43);
INSERT INTO public.person_keys VALUES (-8586096915587011756, 40);
INSERT INTO public.person_keys VALUES (-8566944542880510410, 22);
INSERT INTO public.person_keys VALUES (-8560384478129471480, 36);
INSERT INTO public.person_keys VALUES (-8557376011096441306, 15);
INSERT INTO public.person_keys VALUES (-8511357197208219958, 42);
INSERT INTO public.person_keys VALUES (-8452620307351155197, 39);
INSERT INTO public.person_keys VALUES (-8405112663638909480, 9);
INSERT INTO public.person_keys VALUES (-8371921412904794316, 12);
INSERT INTO public.person_keys VALUES (-8324090665353430743, 30);
INSERT INTO public.person_keys VALUES (-8324090665353430743, 32);
INSERT INTO public.person_keys VALUES (-8306526798763599917, 14);
INSERT INTO public.person_keys VALUES (-8195753432664860778, 8);
INSERT INTO public.person_keys VALUES (-7976224954924195695, 15);
INSERT INTO public.person_keys VALUES (-7970833267577969462, 35);
INSERT INTO public.person_keys VALUES (-7700946254964211664, 12);
INSERT INTO public.person_keys VALUES (-7626651322816803970, 37);
INSERT INTO public.person_keys VALUES (-7606946388549579018, 31);
INSERT INTO public.person_keys VALUES (-7565028614517544767, 41);
INSERT INTO public.person_keys VALUES (-7548768765341375929, 37);
INSERT INTO public.person_keys VALUES (-7449018973106321143, 14);
INSERT INTO public.person_keys VALUES (-7448213085359282534, 28);
INSERT INTO public.person_keys VALUES (-7441518395305283205, 2);
INSERT INTO public.person_keys VALUES (-7308602196603438906, 30);
INSERT INTO public.person_keys VALUES (-7175655769574919489, 4);
INSERT INTO public.person_keys VALUES (-7049519656926494417, 8);
INSERT INTO public.person_keys VALUES (-7013870839492512376, 7);
INSERT INTO public.person_keys VALUES (-7008549237151201531, 39);
INSERT INTO public.person_keys VALUES (-6987230384523927781, 3);
INSERT INTO public.person_keys VALUES (-6911481419130229002, 39);
INSERT INTO public.person_keys VALUES (-6891581063672851038, 42);
INSERT INTO public.person_keys VALUES (-6891581063672851038, 45);
INSERT INTO public.person_keys VALUES (-6869804995156740670, 3);
INSERT INTO public.person_keys VALUES (-6869784603557741460, 37);
INSERT INTO public.person_keys VALUES (-6747865914813430801, 8);
INSERT INTO public.person_keys VALUES (-6648870220006426099, 8);
INSERT INTO public.person_keys VALUES (-6648870220006426099, 11);
INSERT INTO public.person_keys VALUES (-6627442037810222441, 35);
INSERT INTO public.person_keys VALUES (-6615198179823607680, 26);
INSERT INTO public.person_keys VALUES (-6612005557926309315, 21);
INSERT INTO public.person_keys VALUES (-6574336015891152101, 12);
INSERT INTO public.person_keys VALUES (-6520996331503987353, 31);
INSERT INTO public.person_keys VALUES (-6387740269119514675, 37);
INSERT INTO public.person_keys VALUES (-6353654294319775949, 41);
INSERT INTO public.person_keys VALUES (-6234873695497541071, 14);
INSERT INTO public.person_keys VALUES (-6080103355434629172, 36);
INSERT INTO public.person_keys VALUES (-6057491698860953223, 27);
INSERT INTO public.person_keys VALUES (-6052086633891339354, 7);
INSERT INTO public.person_keys VALUES (-6035075714807183249, 10);
INSERT INTO public.person_keys VALUES (-5906088779582666792, 6);
INSERT INTO public.person_keys VALUES (-5833920685503219640, 4);
INSERT INTO public.person_keys VALUES (-5826345272200245987, 35);
INSERT INTO public.person_keys VALUES (-5776880297157693196, 40);
INSERT INTO public.person_keys VALUES (-5623098055782835176, 3);
INSERT INTO public.person_keys VALUES (-5623098055782835176, 4);
INSERT INTO public.person_keys VALUES (-5536013918473523895, 21);
INSERT INTO public.person_keys VALUES (-5534559501922642267, 18);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 18);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 24);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 25);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 27);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 30);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 32);
INSERT INTO public.person_keys VALUES (-5530098393195011052, 33);
INSERT INTO public.person_keys VALUES (-5517401738975756630, 33);
INSERT INTO public.person_keys VALUES (-5392457159084914561, 10);
INSERT INTO public.person_keys VALUES (-5358970772974671872, 34);
INSERT INTO public.person_keys VALUES (-5358970772974671872, 39);
INSERT INTO public.person_keys VALUES (-5327886572860159044, 28);
INSERT INTO public.person_keys VALUES (-5124823602195313378, 25);
INSERT INTO public.person_keys VALUES (-4924529084335637619, 18);
INSERT INTO public.person_keys VALUES (-4887003132956053858, 31);
INSERT INTO public.person_keys VALUES (-4840184766341842296, 33);
INSERT INTO public.person_keys VALUES (-4763457296758488519, 45);
INSERT INTO public.person_keys VALUES (-4746038721923891717, 12);
INSERT INTO public.person_keys VALUES (-4681530482006431069, 22);
INSERT INTO public.person_keys VALUES (-4681530482006431069, 23);
INSERT INTO public.person_keys VALUES (-4677406046374378020, 38);
INSERT INTO public.person_keys VALUES (-4587049205182470749, 37);
INSERT INTO public.person_keys VALUES (-4552377240628780367, 38);
INSERT INTO public.person_keys VALUES (-4545824410763865943, 16);
INSERT INTO public.person_keys VALUES (-4510078848483053998, 35);
INSERT INTO public.person_keys VALUES (-4244664899821128219, 42);
INSERT INTO public.person_keys VALUES (-4239937086537125081, 21);
INSERT INTO public.person_keys VALUES (-4210058583235474727, 11);
INSERT INTO public.person_keys VALUES (-4198806885522863553, 44);
INSERT INTO public.person_keys VALUES (-3972930280427779199, 44);
INSERT INTO public.person_keys VALUES (-3970145377162561257, 43);
INSERT INTO public.person_keys VALUES (-3950533381436821626, 38);
INSERT INTO public.person_keys VALUES (-3923564196758775846, 26);
INSERT INTO public.person_keys VALUES (-3923564196758775846, 36);
INSERT INTO public.person_keys VALUES (-3741393572917991292, 41);
INSERT INTO public.person_keys VALUES (-3675326470879538651, 16);
INSERT INTO public.person_keys VALUES (-3622340755500427938, 44);
INSERT INTO public.person_keys VALUES (-3622288028937318373, 29);
INSERT INTO public.person_keys VALUES (-3613071065524245843, 19);
INSERT INTO public.person_keys VALUES (-3613071065524245843, 40);
INSERT INTO public.person_keys VALUES (-3562448242759892849, 44);
INSERT INTO public.person_keys VALUES (-3559951803016768901, 39);
INSERT INTO public.person_keys VALUES (-3559692795056306437, 34);
INSERT INTO public.person_keys VALUES (-3455518213827824951, 42);
INSERT INTO public.person_keys VALUES (-3430506114075762718, 20);
INSERT INTO public.person_keys VALUES (-3400776757056239194, 5);
INSERT INTO public.person_keys VALUES (-3377582498234991158, 19);
INSERT INTO public.person_keys VALUES (-3332595084900397709, 31);
INSERT INTO public.person_keys VALUES (-3257569755918937057, 36);
INSERT INTO public.person_keys VALUES (-3124926973912914200, 11);
INSERT INTO public.person_keys VALUES (-3084365631705616842, 20);
INSERT INTO public.person_keys VALUES (-3031968019951402048, 41);
INSERT INTO public.person_keys VALUES (-2992495320996291202, 25);
INSERT INTO public.person_keys VALUES (-2977952167304826083, 8);
INSERT INTO public.person_keys VALUES (-2977952167304826083, 11);
INSERT INTO public.person_keys VALUES (-2970566825491862711, 12);
INSERT INTO public.person_keys VALUES (-2852482873509991415, 16);
INSERT INTO public.person_keys VALUES (-2848953088734707137, 12);
INSERT INTO public.person_keys VALUES (-2815542233270675577, 41);
INSERT INTO public.person_keys VALUES (-2739793979592189604, 44);
INSERT INTO public.person_keys VALUES (-2656201600874641482, 26);
INSERT INTO public.person_keys VALUES (-2572458578800270131, 26);
INSERT INTO public.person_keys VALUES (-2555872213342364983, 31);
INSERT INTO public.person_keys VALUES (-2528300944072564527, 29);
INSERT INTO public.person_keys VALUES (-2511452471166024230, 14);
INSERT INTO public.person_keys VALUES (-2436366525411940003, 31);
INSERT INTO public.person_keys VALUES (-2314389518454510317, 18);
INSERT INTO public.person_keys VALUES (-2282811566112651719, 15);
INSERT INTO public.person_keys VALUES (-2276801048973509177, 33);
INSERT INTO public.person_keys VALUES (-2172687257885249560, 28);
INSERT INTO public.person_keys VALUES (-2156961897199938282, 22);
INSERT INTO public.person_keys VALUES (-2117341694803644655, 15);
INSERT INTO public.person_keys VALUES (-2109441479140109068, 35);
INSERT INTO public.person_keys VALUES (-2078201582490282098, 6);
INSERT INTO public.person_keys VALUES (-1972915625379214475, 26);
INSERT INTO public.person_keys VALUES (-1790528744268418813, 28);
INSERT INTO public.person_keys VALUES (-1719937787016803991, 33);
INSERT INTO public.person_keys VALUES (-1667358056636726213, 9);
INSERT INTO public.person_keys VALUES (-1616766736713150674, 5);
INSERT INTO public.person_keys VALUES (-1553138926250897385, 45);
INSERT INTO public.person_keys VALUES (-1526001506804373760, 22);
INSERT INTO public.person_keys VALUES (-1484767751562656424, 25);
INSERT INTO public.person_keys VALUES (-1484767751562656424, 33);
INSERT INTO public.person_keys VALUES (-1450583750029782823, 38);
INSERT INTO public.person_keys VALUES (-1413143239986351172, 5);
INSERT INTO public.person_keys VALUES (-1413143239986351172, 7);
INSERT INTO public.person_keys VALUES (-1413143239986351172, 17);
INSERT INTO public.person_keys VALUES (-1387126501178855620, 3);
INSERT INTO public.person_keys VALUES (-1381717324482995528, 34);
INSERT INTO public.person_keys VALUES (-1357729856245723840, 43);
INSERT INTO public.person_keys VALUES (-1260056554423938695, 9);
INSERT INTO public.person_keys VALUES (-1170106134096305623, 40);
INSERT INTO public.person_keys VALUES (-1126075424909766795, 20);
INSERT INTO public.person_keys VALUES (-1040928972295060855, 30);
INSERT INTO public.person_keys VALUES (-1040928972295060855, 32);
INSERT INTO public.person_keys VALUES (-972766723293272166, 42);
INSERT INTO public.person_keys VALUES (-916893927003306447, 22);
INSERT INTO public.person_keys VALUES (-916893927003306447, 23);
INSERT INTO public.person_keys VALUES (-838400280070104138, 28);
INSERT INTO public.person_keys VALUES (-837720463462236880, 2);
INSERT INTO public.person_keys VALUES (-745345892078731998, 36);
INSERT INTO public.person_keys VALUES (-655725033614541469, 41);
INSERT INTO public.person_keys VALUES (-647194968275930583, 17);
INSERT INTO public.person_keys VALUES (-640782731491696830, 22);
INSERT INTO public.person_keys VALUES (-632989420534229167, 10);
INSERT INTO public.person_keys VALUES (-632989420534229167, 41);
INSERT INTO public.person_keys VALUES (-621757810910829118, 10);
INSERT INTO public.person_keys VALUES (-614006941601116609, 4);
INSERT INTO public.person_keys VALUES (-591181965880081286, 31);
INSERT INTO public.person_keys VALUES (-554729822495623572, 9);
INSERT INTO public.person_keys VALUES (-503694309178086105, 19);
INSERT INTO public.person_keys VALUES (-480100757062924108, 29);
INSERT INTO public.person_keys VALUES (-480100757062924108, 38);
INSERT INTO public.person_keys VALUES (-470759827128258292, 45);
INSERT INTO public.person_keys VALUES (-323665848283208808, 9);
INSERT INTO public.person_keys VALUES (-298364348428720728, 43);
INSERT INTO public.person_keys VALUES (-261251275261469573, 40);
INSERT INTO public.person_keys VALUES (-158916203003242906, 38);
INSERT INTO public.person_keys VALUES (-156702385540752305, 13);
INSERT INTO public.person_keys VALUES (-156702385540752305, 23);
INSERT INTO public.person_keys VALUES (-156702385540752305, 43);
INSERT INTO public.person_keys VALUES (-154976956667223669, 5);
INSERT INTO public.person_keys VALUES (-150650769670728164, 32);
INSERT INTO public.person_keys VALUES (-115710895561240525, 40);
INSERT INTO public.person_keys VALUES (-74871301337003537, 40);
INSERT INTO public.person_keys VALUES (-16823308406837728, 10);
INSERT INTO public.person_keys VALUES (20578861930078780, 13);
INSERT INTO public.person_keys VALUES (239139573545278263, 37);
INSERT INTO public.person_keys VALUES (438585007545023112, 34);
INSERT INTO public.person_keys VALUES (489424039432854098, 20);
INSERT INTO public.person_keys VALUES (524656501434072648, 16);
INSERT INTO public.person_keys VALUES (642901101073302152, 7);
INSERT INTO public.person_keys VALUES (749317590040471666, 21);
INSERT INTO public.person_keys VALUES (872919612519051603, 10);
INSERT INTO public.person_keys VALUES (872919612519051603, 41);
INSERT INTO public.person_keys VALUES (872931406550289379, 4);
INSERT INTO public.person_keys VALUES (1000987101160170383, 23);
INSERT INTO public.person_keys VALUES (1078298460439341459, 20);
INSERT INTO public.person_keys VALUES (1104624808337882489, 36);
INSERT INTO public.person_keys VALUES (1155789867680096418, 9);
INSERT INTO public.person_keys VALUES (1179242200682815527, 12);
INSERT INTO public.person_keys VALUES (1264082674689801285, 31);
INSERT INTO public.person_keys VALUES (1325571471102444919, 3);
INSERT INTO public.person_keys VALUES (1325571471102444919, 9);
INSERT INTO public.person_keys VALUES (1325571471102444919, 21);
INSERT INTO public.person_keys VALUES (1325571471102444919, 44);
INSERT INTO public.person_keys VALUES (1384283614338841063, 16);
INSERT INTO public.person_keys VALUES (1489847937117444858, 45);
INSERT INTO public.person_keys VALUES (1524511235129208694, 35);
INSERT INTO public.person_keys VALUES (1631694727570604160, 14);
INSERT INTO public.person_keys VALUES (1755941541930223133, 11);
INSERT INTO public.person_keys VALUES (1769737010358791785, 14);
INSERT INTO public.person_keys VALUES (1828282703894993815, 8);
INSERT INTO public.person_keys VALUES (1828282703894993815, 11);
INSERT INTO public.person_keys VALUES (1971367463682036774, 29);
INSERT INTO public.person_keys VALUES (2043242712678101824, 21);
INSERT INTO public.person_keys VALUES (2161431539350148675, 39);
INSERT INTO public.person_keys VALUES (2274121213462089169, 36);
INSERT INTO public.person_keys VALUES (2382891695096610277, 2);
INSERT INTO public.person_keys VALUES (2392900428461411555, 34);
INSERT INTO public.person_keys VALUES (2524816097657034195, 43);
INSERT INTO public.person_keys VALUES (2727080059101704799, 43);
INSERT INTO public.person_keys VALUES (2745713876171157159, 5);
INSERT INTO public.person_keys VALUES (2797295367404953560, 30);
INSERT INTO public.person_keys VALUES (2827454332370241289, 27);
INSERT INTO public.person_keys VALUES (2862229234220164838, 2);
INSERT INTO public.person_keys VALUES (2862229234220164838, 4);
INSERT INTO public.person_keys VALUES (2891744935101742192, 29);
INSERT INTO public.person_keys VALUES (2898892856339089943, 15);
INSERT INTO public.person_keys VALUES (3152716397309430888, 35);
INSERT INTO public.person_keys VALUES (3236031934721816237, 10);
INSERT INTO public.person_keys VALUES (3250135787245889992, 20);
INSERT INTO public.person_keys VALUES (3378848896897167525, 36);
INSERT INTO public.person_keys VALUES (3789257977529666667, 8);
INSERT INTO public.person_keys VALUES (3827251503936512503, 41);
INSERT INTO public.person_keys VALUES (3857868514833474036, 43);
INSERT INTO public.person_keys VALUES (3875978498035737878, 32);
INSERT INTO public.person_keys VALUES (3988965138540030309, 38);
INSERT INTO public.person_keys VALUES (4059009096504727595, 6);
INSERT INTO public.person_keys VALUES (4059009096504727595, 42);
INSERT INTO public.person_keys VALUES (4059009096504727595, 45);
INSERT INTO public.person_keys VALUES (4085773735348107182, 22);
INSERT INTO public.person_keys VALUES (4123930591774781635, 40);
INSERT INTO public.person_keys VALUES (4246847756018523273, 10);
INSERT INTO public.person_keys VALUES (4398069499459902961, 6);
INSERT INTO public.person_keys VALUES (4398069499459902961, 42);
INSERT INTO public.person_keys VALUES (4398069499459902961, 45);
INSERT INTO public.person_keys VALUES (4447626564168360131, 39);
INSERT INTO public.person_keys VALUES (4472457791613624581, 19);
INSERT INTO public.person_keys VALUES (4551177784783379699, 23);
INSERT INTO public.person_keys VALUES (4764745476867616471, 20);
INSERT INTO public.person_keys VALUES (4892819520604754711, 11);
INSERT INTO public.person_keys VALUES (5033591556460694097, 25);
INSERT INTO public.person_keys VALUES (5033591556460694097, 27);
INSERT INTO public.person_keys VALUES (5203436834435562993, 29);
INSERT INTO public.person_keys VALUES (5233483996335728930, 42);
INSERT INTO public.person_keys VALUES (5241847792578341423, 26);
INSERT INTO public.person_keys VALUES (5243235307693974650, 42);
INSERT INTO public.person_keys VALUES (5324100818572877420, 44);
INSERT INTO public.person_keys VALUES (5381004719886328027, 16);
INSERT INTO public.person_keys VALUES (5397174575219267043, 23);
INSERT INTO public.person_keys VALUES (5433779461055168218, 23);
INSERT INTO public.person_keys VALUES (5514798990304791510, 44);
INSERT INTO public.person_keys VALUES (5551986191911017271, 41);
INSERT INTO public.person_keys VALUES (5603855394061260964, 29);
INSERT INTO public.person_keys VALUES (5689483614673291701, 22);
INSERT INTO public.person_keys VALUES (5888755167826266703, 32);
INSERT INTO public.person_keys VALUES (5917111686694743744, 43);
INSERT INTO public.person_keys VALUES (5933863457543859543, 28);
INSERT INTO public.person_keys VALUES (5937826486136931653, 9);
INSERT INTO public.person_keys VALUES (5960726035960068275, 8);
INSERT INTO public.person_keys VALUES (5960726035960068275, 11);
INSERT INTO public.person_keys VALUES (6270710253148476583, 27);
INSERT INTO public.person_keys VALUES (6291355483006258713, 33);
INSERT INTO public.person_keys VALUES (6370099015535487125, 8);
INSERT INTO public.person_keys VALUES (6424564157877341110, 15);
INSERT INTO public.person_keys VALUES (6474741499505911288, 29);
INSERT INTO public.person_keys VALUES (6498446971995943138, 14);
INSERT INTO public.person_keys VALUES (6539102273848859626, 42);
INSERT INTO public.person_keys VALUES (6539102273848859626, 45);
INSERT INTO public.person_keys VALUES (6577873219821735882, 32);
INSERT INTO public.person_keys VALUES (6648406298283189899, 30);
INSERT INTO public.person_keys VALUES (6805613609240477876, 33);
INSERT INTO public.person_keys VALUES (6868622915243200338, 11);
INSERT INTO public.person_keys VALUES (7062259442561792645, 43);
INSERT INTO public.person_keys VALUES (7122036806365162175, 21);
INSERT INTO public.person_keys VALUES (7188964374137586885, 12);
INSERT INTO public.person_keys VALUES (7233183104119843609, 23);
INSERT INTO public.person_keys VALUES (7263717847877430178, 16);
INSERT INTO public.person_keys VALUES (7370847796739690492, 37);
INSERT INTO public.person_keys VALUES (7371339985735026977, 34);
INSERT INTO public.person_keys VALUES (7647881620725152590, 3);
INSERT INTO public.person_keys VALUES (7647881620725152590, 9);
INSERT INTO public.person_keys VALUES (7647881620725152590, 21);
INSERT INTO public.person_keys VALUES (7647881620725152590, 44);
INSERT INTO public.person_keys VALUES (7701844873485790189, 24);
INSERT INTO public.person_keys VALUES (7701844873485790189, 30);
INSERT INTO public.person_keys VALUES (7711724991173069198, 35);
INSERT INTO public.person_keys VALUES (7745532888374684215, 15);
INSERT INTO public.person_keys VALUES (7800938765018322078, 5);
INSERT INTO public.person_keys VALUES (7800938765018322078, 7);
INSERT INTO public.person_keys VALUES (7800938765018322078, 17);
INSERT INTO public.person_keys VALUES (7866876363123590765, 2);
INSERT INTO public.person_keys VALUES (7866876363123590765, 4);
INSERT INTO public.person_keys VALUES (7893704528830150158, 28);
INSERT INTO public.person_keys VALUES (8100526660723760203, 10);
INSERT INTO public.person_keys VALUES (8141370475902192835, 45);
INSERT INTO public.person_keys VALUES (8243514589949179318, 13);
INSERT INTO public.person_keys VALUES (8243514589949179318, 23);
INSERT INTO public.person_keys VALUES (8243514589949179318, 43);
INSERT INTO public.person_keys VALUES (8256049171045770170, 22);
INSERT INTO public.person_keys VALUES (8339005240922153158, 25);
INSERT INTO public.person_keys VALUES (8340556016107926225, 34);
INSERT INTO public.person_keys VALUES (8487521084010668483, 20);
INSERT INTO public.person_keys VALUES (8605502104050163501, 20);
INSERT INTO public.person_keys VALUES (8686843702563718630, 12);
INSERT INTO public.person_keys VALUES (8739666994242613971, 5);
INSERT INTO public.person_keys VALUES (8746053365878898107, 21);
INSERT INTO public.person_keys VALUES (8779342726776228240, 39);
INSERT INTO public.person_keys VALUES (8867709153093768836, 34);
INSERT INTO public.person_keys VALUES (8899399663479654057, 41);
INSERT INTO public.person_keys VALUES (9083249769735367083, 28);
INSERT INTO public.person_keys VALUES (9110214217026516726, 42);
INSERT INTO public.person_keys VALUES (9110214217026516726, 45);
INSERT INTO public.person_keys VALUES (9151555610817464000, 44);
INSERT INTO public.person_keys VALUES (9163539224819482712, 30);
INSERT INTO public.person_keys VALUES (9163539224819482712, 32);
INSERT INTO public.person_keys VALUES (-7574322095678438513, 1);
INSERT INTO public.person_keys VALUES (-3477756048646923540, 1);
INSERT INTO public.person_keys VALUES (-2176518194882662731, 1);
INSERT INTO public.person_keys VALUES (2862229234220164838, 1);
INSERT INTO public.person_keys VALUES (3355932502551506321, 1);
INSERT INTO public.person_keys VALUES (6054092291163099960, 1);
INSERT INTO public.person_keys VALUES (7571434406880737184, 1);
INSERT INTO public.person_keys VALUES (7710280004353503622, 1);
INSERT INTO public.person_keys VALUES (7866876363123590765, 1);


--
-- Data for Name: persons; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.persons VALUES (41, '郭玲军', NULL, 2, NULL, -2815542233270675577, '[2,{"family":"郭","given":"玲军","other_names":["GUO Lingjun"]},1]', '[[{"family":"郭","given":"玲军","other_names":["GUO Lingjun"]},{"family":"郭","given":"玲军"}],"",2,[2011,2011],{"chen h":20,"li l":20,"li m":20,"wang h":20},{"下高":2,"与分":2,"件下":2,"吸收":2,"寒草":2,"建模":2,"收的":2,"条件":2,"模与":2,"滴灌":2,"灌条":2,"甸磷":2,"的建":2,"磷吸":2,"草甸":2,"高寒":2,"alpin":1,"drip":1,"irrig":1,"meado":1,"model":1,"phosp":1,"uptak":1,"光熔":1,"劳寿":1},{"土 壤 科 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (42, '李玲建', NULL, 2, NULL, -4244664899821128219, '[2,{"family":"李","given":"玲建","other_names":["LI Lingjian"]},2]', '[[{"family":"李","given":"玲建","other_names":["LI Lingjian"]},{"family":"李","given":"玲建"}],"",2,[2011,2011],{"guo l":36,"chen h":20,"li m":20,"wang h":20},{"下高":2,"与分":2,"件下":2,"吸收":2,"寒草":2,"建模":2,"收的":2,"条件":2,"模与":2,"滴灌":2,"灌条":2,"甸磷":2,"的建":2,"磷吸":2,"草甸":2,"高寒":2,"alpin":1,"drip":1,"irrig":1,"meado":1,"model":1,"phosp":1,"uptak":1,"光熔":1,"劳寿":1},{"土 壤 科 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (43, '陈海', NULL, 2, NULL, -298364348428720728, '[2,{"family":"陈","given":"海","other_names":["CHEN Hai"]},3]', '[[{"family":"陈","given":"海","other_names":["CHEN Hai"]},{"family":"陈","given":"海"}],"",2,[2011,2011],{"guo l":36,"li l":20,"li m":20,"wang h":20},{"下高":2,"与分":2,"件下":2,"吸收":2,"寒草":2,"建模":2,"收的":2,"条件":2,"模与":2,"滴灌":2,"灌条":2,"甸磷":2,"的建":2,"磷吸":2,"草甸":2,"高寒":2,"alpin":1,"drip":1,"irrig":1,"meado":1,"model":1,"phosp":1,"uptak":1,"光熔":1,"劳寿":1},{"土 壤 科 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (44, '王华燕', NULL, 2, NULL, -8723601271297324863, '[2,{"family":"王","given":"华燕","other_names":["WANG Huayan"]},4]', '[[{"family":"王","given":"华燕","other_names":["WANG Huayan"]},{"family":"王","given":"华燕"}],"",2,[2011,2011],{"guo l":36,"chen h":20,"li l":20,"li m":20},{"下高":2,"与分":2,"件下":2,"吸收":2,"寒草":2,"建模":2,"收的":2,"条件":2,"模与":2,"滴灌":2,"灌条":2,"甸磷":2,"的建":2,"磷吸":2,"草甸":2,"高寒":2,"alpin":1,"drip":1,"irrig":1,"meado":1,"model":1,"phosp":1,"uptak":1,"光熔":1,"劳寿":1},{"土 壤 科 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (3, '王红', NULL, 1, NULL, -8723601271297324863, '[5,{"family":"王","given":"红","other_names":["WANG Hong"]},1]', '[[{"family":"王","given":"红","other_names":["WANG Hong"]}],"",1,[2023,2023],{"yang w":13,"liu h":10},{"alloy":1,"condu":1,"model":1,"peeni":1,"shot":1,"therm":1,"titan":1,"下钛":1,"与分":1,"丸强":1,"件下":1,"化条":1,"合金":1,"喷丸":1,"导热":1,"建模":1,"强化":1,"性能":1,"条件":1,"模与":1,"热性":1,"的建":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (45, '李敏文', NULL, 2, NULL, 1489847937117444858, '[2,{"family":"李","given":"敏文","other_names":["LI Minwen"]},5]', '[[{"family":"李","given":"敏文","other_names":["LI Minwen"]},{"family":"李","given":"敏文"}],"",2,[2011,2011],{"guo l":36,"chen h":20,"li l":20,"wang h":20},{"下高":2,"与分":2,"件下":2,"吸收":2,"寒草":2,"建模":2,"收的":2,"条件":2,"模与":2,"滴灌":2,"灌条":2,"甸磷":2,"的建":2,"磷吸":2,"草甸":2,"高寒":2,"alpin":1,"drip":1,"irrig":1,"meado":1,"model":1,"phosp":1,"uptak":1,"光熔":1,"劳寿":1},{"土 壤 科 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (2, '刘文红', NULL, 1, NULL, -7441518395305283205, '[3,{"family":"刘","given":"文红","other_names":["LIU Wenhong"]},2]', '[[{"family":"刘","given":"文红","other_names":["LIU Wenhong"]}],"",1,[2008,2008],{"liu j":10},{"grain":1,"impla":1,"ion":1,"overr":1,"size":1,"stain":1,"steel":1,"title":1,"不锈":1,"子注":1,"尺寸":1,"晶粒":1,"注入":1,"离子":1,"粒尺":1,"锈钢":1},{"材 料 工 程 通 报":1},{}]');
INSERT INTO public.persons VALUES (20, '张华宇', NULL, 2, NULL, 489424039432854098, '[15,{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},1]', '[[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]}],"",2,[2016,2016],{"wu z":26,"chen z":20,"wang w":20},{"中运":2,"动后":2,"动员":2,"后睡":2,"员水":2,"定方":2,"比较":2,"水中":2,"法的":2,"测定":2,"的比":2,"眠质":2,"睡眠":2,"质量":2,"运动":2,"量测":2,"冬运":1,"季运":1,"春季":1,"秋冬":1},{"康 复 医 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (21, '王文伟', NULL, 2, NULL, 8746053365878898107, '[15,{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},2]', '[[{"family":"王","given":"文伟","other_names":["WANG Wenwei"]}],"",2,[2016,2016],{"wu z":26,"chen z":20,"zhang h":20},{"中运":2,"动后":2,"动员":2,"后睡":2,"员水":2,"定方":2,"比较":2,"水中":2,"法的":2,"测定":2,"的比":2,"眠质":2,"睡眠":2,"质量":2,"运动":2,"量测":2,"冬运":1,"季运":1,"春季":1,"秋冬":1},{"康 复 医 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (22, '吴志', NULL, 2, NULL, -1526001506804373760, '[15,{"family":"吴","given":"志","other_names":["WU Zhi"]},3]', '[[{"family":"吴","given":"志","other_names":["WU Zhi"]}],"",2,[2016,2016],{"chen z":20,"wang w":20,"zhang h":20},{"中运":2,"动后":2,"动员":2,"后睡":2,"员水":2,"定方":2,"比较":2,"水中":2,"法的":2,"测定":2,"的比":2,"眠质":2,"睡眠":2,"质量":2,"运动":2,"量测":2,"冬运":1,"季运":1,"春季":1,"秋冬":1},{"康 复 医 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (23, '陈志', NULL, 2, NULL, 7233183104119843609, '[15,{"family":"陈","given":"志","other_names":["CHEN Zhi"]},4]', '[[{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],"",2,[2016,2016],{"wu z":26,"wang w":20,"zhang h":20},{"中运":2,"动后":2,"动员":2,"后睡":2,"员水":2,"定方":2,"比较":2,"水中":2,"法的":2,"测定":2,"的比":2,"眠质":2,"睡眠":2,"质量":2,"运动":2,"量测":2,"冬运":1,"季运":1,"春季":1,"秋冬":1},{"康 复 医 学 通 报":2},{}]');
INSERT INTO public.persons VALUES (4, '刘红', NULL, 1, NULL, -7175655769574919489, '[5,{"family":"刘","given":"红","other_names":["LIU Hong"]},2]', '[[{"family":"刘","given":"红","other_names":["LIU Hong"]}],"",1,[2023,2023],{"yang w":13,"wang h":10},{"alloy":1,"condu":1,"model":1,"peeni":1,"shot":1,"therm":1,"titan":1,"下钛":1,"与分":1,"丸强":1,"件下":1,"化条":1,"合金":1,"喷丸":1,"导热":1,"建模":1,"强化":1,"性能":1,"条件":1,"模与":1,"热性":1,"的建":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (5, '杨文晓', NULL, 1, NULL, 8739666994242613971, '[5,{"family":"杨","given":"文晓","other_names":["YANG Wenxiao"]},3]', '[[{"family":"杨","given":"文晓","other_names":["YANG Wenxiao"]}],"",1,[2023,2023],{"liu h":10,"wang h":10},{"alloy":1,"condu":1,"model":1,"peeni":1,"shot":1,"therm":1,"titan":1,"下钛":1,"与分":1,"丸强":1,"件下":1,"化条":1,"合金":1,"喷丸":1,"导热":1,"建模":1,"强化":1,"性能":1,"条件":1,"模与":1,"热性":1,"的建":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (6, '李欣', NULL, 1, NULL, -8715693093319908643, '[6,{"family":"李","given":"欣","other_names":["LI Xin"]},1]', '[[{"family":"李","given":"欣","other_names":["LI Xin"]}],"",1,[2023,2023],{"yang x":13},{"与根":1,"关系":1,"园绿":1,"果园":1,"根系":1,"生长":1,"的系":1,"系生":1,"系的":1,"系统":1,"统评":1,"绿肥":1,"肥与":1,"苹果":1,"评价":1,"长关":1},{"土 壤 科 学 年 会":1},{}]');
INSERT INTO public.persons VALUES (7, '杨欣军', NULL, 1, NULL, 642901101073302152, '[6,{"family":"杨","given":"欣军","other_names":["YANG Xinjun"]},2]', '[[{"family":"杨","given":"欣军","other_names":["YANG Xinjun"]}],"",1,[2023,2023],{"li x":10},{"与根":1,"关系":1,"园绿":1,"果园":1,"根系":1,"生长":1,"的系":1,"系生":1,"系的":1,"系统":1,"统评":1,"绿肥":1,"肥与":1,"苹果":1,"评价":1,"长关":1},{"土 壤 科 学 年 会":1},{}]');
INSERT INTO public.persons VALUES (8, '周华军', NULL, 1, NULL, -6747865914813430801, '[7,{"family":"周","given":"华军","other_names":["ZHOU Huajun"]},1]', '[[{"family":"周","given":"华军","other_names":["ZHOU Huajun"]}],"",1,[2013,2013],{"guo z":18,"zhou m":16,"huang l":13,"wang j":10},{"alloy":1,"condu":1,"impla":1,"ion":1,"model":1,"therm":1,"titan":1,"下钛":1,"与分":1,"件下":1,"入条":1,"合金":1,"子注":1,"导热":1,"建模":1,"性能":1,"条件":1,"模与":1,"注入":1,"热性":1,"的建":1,"离子":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (9, '王建', NULL, 1, NULL, 5937826486136931653, '[7,{"family":"王","given":"建","other_names":["WANG Jian"]},2]', '[[{"family":"王","given":"建","other_names":["WANG Jian"]}],"",1,[2013,2013],{"guo z":18,"zhou h":16,"zhou m":16,"huang l":13},{"alloy":1,"condu":1,"impla":1,"ion":1,"model":1,"therm":1,"titan":1,"下钛":1,"与分":1,"件下":1,"入条":1,"合金":1,"子注":1,"导热":1,"建模":1,"性能":1,"条件":1,"模与":1,"注入":1,"热性":1,"的建":1,"离子":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (10, '郭志海', NULL, 1, NULL, -5392457159084914561, '[7,{"family":"郭","given":"志海","other_names":["GUO Zhihai"]},3]', '[[{"family":"郭","given":"志海","other_names":["GUO Zhihai"]}],"",1,[2013,2013],{"zhou h":16,"zhou m":16,"huang l":13,"wang j":10},{"alloy":1,"condu":1,"impla":1,"ion":1,"model":1,"therm":1,"titan":1,"下钛":1,"与分":1,"件下":1,"入条":1,"合金":1,"子注":1,"导热":1,"建模":1,"性能":1,"条件":1,"模与":1,"注入":1,"热性":1,"的建":1,"离子":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (11, '周敏', NULL, 1, NULL, 1755941541930223133, '[7,{"family":"周","given":"敏","other_names":["ZHOU Min"]},4]', '[[{"family":"周","given":"敏","other_names":["ZHOU Min"]}],"",1,[2013,2013],{"guo z":18,"zhou h":16,"huang l":13,"wang j":10},{"alloy":1,"condu":1,"impla":1,"ion":1,"model":1,"therm":1,"titan":1,"下钛":1,"与分":1,"件下":1,"入条":1,"合金":1,"子注":1,"导热":1,"建模":1,"性能":1,"条件":1,"模与":1,"注入":1,"热性":1,"的建":1,"离子":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (12, '黄磊', NULL, 1, NULL, -2848953088734707137, '[7,{"family":"黄","given":"磊","other_names":["HUANG Lei"]},5]', '[[{"family":"黄","given":"磊","other_names":["HUANG Lei"]}],"",1,[2013,2013],{"guo z":18,"zhou h":16,"zhou m":16,"wang j":10},{"alloy":1,"condu":1,"impla":1,"ion":1,"model":1,"therm":1,"titan":1,"下钛":1,"与分":1,"件下":1,"入条":1,"合金":1,"子注":1,"导热":1,"建模":1,"性能":1,"条件":1,"模与":1,"注入":1,"热性":1,"的建":1,"离子":1,"能的":1,"金导":1,"钛合":1},{"材 料 工 程 学 报":1},{}]');
INSERT INTO public.persons VALUES (13, '陈敏', NULL, 1, NULL, 20578861930078780, '[8,{"family":"陈","given":"敏","other_names":["CHEN Min"]},1]', '[[{"family":"陈","given":"敏","other_names":["CHEN Min"]}],"",1,[2021,2021],{},{"annea":1,"ceram":1,"coati":1,"hardn":1,"model":1,"下陶":1,"与分":1,"件下":1,"处理":1,"层硬":1,"度的":1,"建模":1,"条件":1,"模与":1,"涂层":1,"火处":1,"理条":1,"瓷涂":1,"的建":1,"硬度":1,"退火":1,"陶瓷":1},{"材 料 工 程 通 报":1},{}]');
INSERT INTO public.persons VALUES (14, '孙建志', NULL, 1, NULL, 1769737010358791785, '[9,{"family":"孙","given":"建志","other_names":["SUN Jianzhi"]},1]', '[[{"family":"孙","given":"建志","other_names":["SUN Jianzhi"]}],"",1,[2018,2018],{"hu z":18,"zhao j":16},{"一种":1,"专利":1,"中检":1,"众包":1,"准确":1,"利数":1,"包过":1,"及方":1,"据库":1,"数据":1,"检索":1,"测装":1,"率的":1,"的监":1,"监测":1,"确率":1,"种众":1,"程中":1,"索准":1,"置及":1,"装置":1,"过程":1},{},{}]');
INSERT INTO public.persons VALUES (15, '胡志红', NULL, 1, NULL, -7976224954924195695, '[9,{"family":"胡","given":"志红","other_names":["HU Zhihong"]},2]', '[[{"family":"胡","given":"志红","other_names":["HU Zhihong"]}],"",1,[2018,2018],{"sun j":16,"zhao j":16},{"一种":1,"专利":1,"中检":1,"众包":1,"准确":1,"利数":1,"包过":1,"及方":1,"据库":1,"数据":1,"检索":1,"测装":1,"率的":1,"的监":1,"监测":1,"确率":1,"种众":1,"程中":1,"索准":1,"置及":1,"装置":1,"过程":1},{},{}]');
INSERT INTO public.persons VALUES (16, '赵静军', NULL, 1, NULL, 7263717847877430178, '[9,{"family":"赵","given":"静军","other_names":["ZHAO Jingjun"]},3]', '[[{"family":"赵","given":"静军","other_names":["ZHAO Jingjun"]}],"",1,[2018,2018],{"hu z":18,"sun j":16},{"一种":1,"专利":1,"中检":1,"众包":1,"准确":1,"利数":1,"包过":1,"及方":1,"据库":1,"数据":1,"检索":1,"测装":1,"率的":1,"的监":1,"监测":1,"确率":1,"种众":1,"程中":1,"索准":1,"置及":1,"装置":1,"过程":1},{},{}]');
INSERT INTO public.persons VALUES (17, '杨宇海', NULL, 1, NULL, -647194968275930583, '[10,{"family":"杨","given":"宇海","other_names":["YANG Yuhai"]},1]', '[[{"family":"杨","given":"宇海","other_names":["YANG Yuhai"]}],"",1,[2023,2023],{},{"aquat":1,"exerc":1,"night":1,"quali":1,"shift":1,"sleep":1,"worke":1,"中运":1,"人睡":1,"动对":1,"夜班":1,"对夜":1,"工人":1,"水中":1,"班工":1,"的影":1,"眠质":1,"睡眠":1,"质量":1,"运动":1,"量的":1},{"康 复 医 学 学 报":1},{}]');
INSERT INTO public.persons VALUES (18, 'Smith, Anna', NULL, 1, NULL, -4924529084335637619, '[11,{"family":"Smith","given":"Anna"},1]', '[[{"family":"Smith","given":"Anna"}],"",1,[2021,2021],{"costa e":26},{"apple":1,"carbo":1,"crop":1,"orcha":1,"organ":1,"revie":1,"rotat":1,"syste":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (19, 'Costa, Elena', NULL, 1, NULL, -503694309178086105, '[11,{"family":"Costa","given":"Elena"},2]', '[[{"family":"Costa","given":"Elena"}],"",1,[2021,2021],{"smith a":18},{"apple":1,"carbo":1,"crop":1,"orcha":1,"organ":1,"revie":1,"rotat":1,"syste":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (30, 'Smith, Maria', NULL, 1, NULL, 7701844873485790189, '[21,{"family":"Smith","given":"Maria"},3]', '[[{"family":"Smith","given":"Maria"}],"",1,[2020,2020],{"rossi d":26,"garcia e":20,"tanaka j":20,"smith l":18},{"ceram":1,"chang":1,"coati":1,"fatig":1,"life":1,"plasm":1,"spray":1,"three":1,"year":1},{"advances materials engineering":1},{}]');
INSERT INTO public.persons VALUES (24, 'Smith, Maria', NULL, 1, NULL, 7701844873485790189, '[18,{"family":"Smith","given":"Maria"},1]', '[[{"family":"Smith","given":"Maria"}],"",1,[2022,2022],{},{"coast":1,"crop":1,"phosp":1,"rotat":1,"uptak":1,"wetla":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (33, 'Smith, Peter', NULL, 1, NULL, -1484767751562656424, '[22,{"family":"Smith","given":"Peter"},1]', '[[{"family":"Smith","given":"Peter"}],"",1,[2013,2013],{"dubois s":29,"obrien c":29,"jensen o":26},{"brows":1,"citat":1,"compa":1,"count":1,"facet":1,"libra":1,"measu":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (25, 'Smith, Peter', NULL, 1, NULL, -1484767751562656424, '[19,{"family":"Smith","given":"Peter"},1]', '[[{"family":"Smith","given":"Peter"}],"",1,[2017,2017],{"moreau s":29,"smith d":18},{"coast":1,"ferti":1,"nitro":1,"phosp":1,"uptak":1,"wetla":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (26, 'Moreau, Sofia', NULL, 1, NULL, 5241847792578341423, '[19,{"family":"Moreau","given":"Sofia"},2]', '[[{"family":"Moreau","given":"Sofia"}],"",1,[2017,2017],{"smith d":18,"smith p":18},{"coast":1,"ferti":1,"nitro":1,"phosp":1,"uptak":1,"wetla":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (27, 'Smith, David', NULL, 1, NULL, -8742955739507502333, '[19,{"family":"Smith","given":"David"},3]', '[[{"family":"Smith","given":"David"}],"",1,[2017,2017],{"moreau s":29,"smith p":18},{"coast":1,"ferti":1,"nitro":1,"phosp":1,"uptak":1,"wetla":1},{"journal soil science":1},{}]');
INSERT INTO public.persons VALUES (28, 'Rossi, David', NULL, 1, NULL, -1790528744268418813, '[21,{"family":"Rossi","given":"David"},1]', '[[{"family":"Rossi","given":"David"}],"",1,[2020,2020],{"garcia e":20,"tanaka j":20,"smith l":18,"smith m":18},{"ceram":1,"chang":1,"coati":1,"fatig":1,"life":1,"plasm":1,"spray":1,"three":1,"year":1},{"advances materials engineering":1},{}]');
INSERT INTO public.persons VALUES (29, 'García, Elena', NULL, 1, NULL, 5603855394061260964, '[21,{"family":"García","given":"Elena"},2]', '[[{"family":"García","given":"Elena"}],"",1,[2020,2020],{"rossi d":26,"tanaka j":20,"smith l":18,"smith m":18},{"ceram":1,"chang":1,"coati":1,"fatig":1,"life":1,"plasm":1,"spray":1,"three":1,"year":1},{"advances materials engineering":1},{}]');
INSERT INTO public.persons VALUES (31, 'Tanaka, James', NULL, 1, NULL, -7606946388549579018, '[21,{"family":"Tanaka","given":"James"},4]', '[[{"family":"Tanaka","given":"James"}],"",1,[2020,2020],{"rossi d":26,"garcia e":20,"smith l":18,"smith m":18},{"ceram":1,"chang":1,"coati":1,"fatig":1,"life":1,"plasm":1,"spray":1,"three":1,"year":1},{"advances materials engineering":1},{}]');
INSERT INTO public.persons VALUES (32, 'Smith, Lucas', NULL, 1, NULL, -150650769670728164, '[21,{"family":"Smith","given":"Lucas"},5]', '[[{"family":"Smith","given":"Lucas"}],"",1,[2020,2020],{"rossi d":26,"garcia e":20,"tanaka j":20,"smith m":18},{"ceram":1,"chang":1,"coati":1,"fatig":1,"life":1,"plasm":1,"spray":1,"three":1,"year":1},{"advances materials engineering":1},{}]');
INSERT INTO public.persons VALUES (34, 'O''Brien, Claire', NULL, 1, NULL, 8867709153093768836, '[22,{"family":"O''Brien","given":"Claire"},2]', '[[{"family":"O''Brien","given":"Claire"}],"",1,[2013,2013],{"dubois s":29,"jensen o":26,"smith p":18},{"brows":1,"citat":1,"compa":1,"count":1,"facet":1,"libra":1,"measu":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (35, 'Jensen, Omar', NULL, 1, NULL, -6627442037810222441, '[22,{"family":"Jensen","given":"Omar"},3]', '[[{"family":"Jensen","given":"Omar"}],"",1,[2013,2013],{"dubois s":29,"obrien c":29,"smith p":18},{"brows":1,"citat":1,"compa":1,"count":1,"facet":1,"libra":1,"measu":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (36, 'Dubois, Sofia', NULL, 1, NULL, 3378848896897167525, '[22,{"family":"Dubois","given":"Sofia"},4]', '[[{"family":"Dubois","given":"Sofia"}],"",1,[2013,2013],{"obrien c":29,"jensen o":26,"smith p":18},{"brows":1,"citat":1,"compa":1,"count":1,"facet":1,"libra":1,"measu":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (37, 'Lindqvist, Anna', NULL, 1, NULL, -7548768765341375929, '[23,{"family":"Lindqvist","given":"Anna"},1]', '[[{"family":"Lindqvist","given":"Anna"}],"",1,[2015,2015],{"obrien l":29,"costa s":26,"garcia j":20},{"book":1,"catal":1,"chang":1,"colle":1,"cost":1,"expan":1,"query":1,"rare":1,"three":1,"year":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (38, 'García, James', NULL, 1, NULL, -1450583750029782823, '[23,{"family":"García","given":"James"},2]', '[[{"family":"García","given":"James"}],"",1,[2015,2015],{"lindqvist a":47,"obrien l":29,"costa s":26},{"book":1,"catal":1,"chang":1,"colle":1,"cost":1,"expan":1,"query":1,"rare":1,"three":1,"year":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (39, 'O''Brien, Lucas', NULL, 1, NULL, 4447626564168360131, '[23,{"family":"O''Brien","given":"Lucas"},3]', '[[{"family":"O''Brien","given":"Lucas"}],"",1,[2015,2015],{"lindqvist a":47,"costa s":26,"garcia j":20},{"book":1,"catal":1,"chang":1,"colle":1,"cost":1,"expan":1,"query":1,"rare":1,"three":1,"year":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (40, 'Costa, Sofia', NULL, 1, NULL, -115710895561240525, '[23,{"family":"Costa","given":"Sofia"},4]', '[[{"family":"Costa","given":"Sofia"}],"",1,[2015,2015],{"lindqvist a":47,"obrien l":29,"garcia j":20},{"book":1,"catal":1,"chang":1,"colle":1,"cost":1,"expan":1,"query":1,"rare":1,"three":1,"year":1},{"journal information studies":1},{}]');
INSERT INTO public.persons VALUES (1, 'Renamed, Made-Up', NULL, 1, NULL, -3477756048646923540, '[3,{"family":"刘","given":"建","other_names":["LIU Jian"]},1]', '[[{"family":"Renamed","given":"Made-Up"},{"family":"刘","given":"建","other_names":["LIU Jian"]}],"",1,[2008,2008],{"liu w":10},{"grain":1,"impla":1,"ion":1,"overr":1,"size":1,"stain":1,"steel":1,"title":1,"不锈":1,"子注":1,"尺寸":1,"晶粒":1,"注入":1,"离子":1,"粒尺":1,"锈钢":1},{"材 料 工 程 通 报":1},{}]');


--
-- Data for Name: profiles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', '', 8, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', 'abstract', 7, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', 'authors', 8, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', 'container', 8, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', 'old', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'article', 'year', 8, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'conference_paper', '', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'conference_paper', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'conference_paper', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'conference_paper', 'container', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'conference_paper', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'patent', '', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'patent', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'patent', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'patent', 'patent_number', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 1, 'patent', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('citation_index', 2, 'article', '', 1, 0);
INSERT INTO public.profiles VALUES ('citation_index', 2, 'article', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('citation_index', 2, 'article', 'container', 1, 0);
INSERT INTO public.profiles VALUES ('citation_index', 2, 'article', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', '', 13, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'abstract', 13, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'authors', 13, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'container', 13, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'doi', 13, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'old', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 3, 'article', 'year', 13, 0);
INSERT INTO public.profiles VALUES ('library', 4, 'patent', '', 1, 0);
INSERT INTO public.profiles VALUES ('library', 4, 'patent', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('library', 4, 'patent', 'patent_number', 1, 0);
INSERT INTO public.profiles VALUES ('library', 4, 'patent', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'article', '', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'article', 'abstract', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'article', 'authors', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'article', 'old', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'article', 'year', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'conference_paper', '', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'conference_paper', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'conference_paper', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 5, 'conference_paper', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'funding', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'grants', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', '', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'affiliations', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'classification', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'conference_place', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'container', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'date', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'disciplines', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'institutions', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'keywords', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'language', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'pages', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'title', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'topics', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'conference_paper', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', '', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'applicants', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'date', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'keywords', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'language', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'patent_number', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'title', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'topics', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'patent', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', '', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'applicants', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'application_date', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'classification', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'date', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'patent_number', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'title', 1, 0);
INSERT INTO public.profiles VALUES ('library', 0, 'patent', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', '', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'abstract', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'authors', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'date', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'keywords', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'language', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'title', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'topics', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'urls', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'article', 'year', 4, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', '', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'date', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'keywords', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'language', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'title', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'topics', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'urls', 1, 0);
INSERT INTO public.profiles VALUES ('repository', 0, 'conference_paper', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 6, 'article', '', 2, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 6, 'article', 'abstract', 2, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 6, 'article', 'authors', 2, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 6, 'article', 'container', 2, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 6, 'article', 'year', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 7, 'article', '', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 7, 'article', 'authors', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 7, 'article', 'container', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 7, 'article', 'doi', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 7, 'article', 'year', 2, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', '', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', 'abstract', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', 'authors', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', 'container', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', 'doi', 1, 0);
INSERT INTO public.profiles VALUES ('journals', 8, 'article', 'year', 1, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', '', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'abstract', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'affiliations', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'authors', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'classification', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'container', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'date', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'disciplines', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'institutions', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'issn', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'issue', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'keywords', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'language', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'pages', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'title', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'topics', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'volume', 9, 0);
INSERT INTO public.profiles VALUES ('chinese_index', 0, 'article', 'year', 9, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', '', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'affiliations', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'authors', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'container', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'date', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'doi', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'funding', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'grants', 2, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'institutions', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'issn', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'issue', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'keywords', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'pages', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'title', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'topics', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'volume', 3, 0);
INSERT INTO public.profiles VALUES ('citation_index', 0, 'article', 'year', 3, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', '', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'abstract', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'authors', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'container', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'date', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'doi', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'issn', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'issue', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'language', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'other_titles', 6, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'pages', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'title', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'volume', 14, 0);
INSERT INTO public.profiles VALUES ('journals', 0, 'article', 'year', 14, 0);


--
-- Data for Name: provenance; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provenance VALUES (4, 'type', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'type', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'title', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'title', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'language', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'language', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'authors', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'authors', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'affiliations', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'date', 1, 16, 'rule', NULL);
INSERT INTO public.provenance VALUES (4, 'container', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'container', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'volume', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'volume', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'date', 1, 14, 'rule', NULL);
INSERT INTO public.provenance VALUES (3, 'container', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'container', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'volume', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'volume', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'issue', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'issue', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'pages', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'pages', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'doi', 1, 14, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'issn', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'issn', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'urls', 1, 28, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'abstract', 1, 14, 'rule', NULL);
INSERT INTO public.provenance VALUES (3, 'abstract', 2, 28, 'rule', NULL);
INSERT INTO public.provenance VALUES (3, 'keywords', 1, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'keywords', 2, 28, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'classification', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'institutions', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'grants', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'topics', 1, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'topics', 2, 28, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'disciplines', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'issue', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'issue', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'pages', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'pages', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'doi', 1, 16, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'issn', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'issn', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'abstract', 1, 16, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'abstract', 2, 4, 'agreement', NULL);
INSERT INTO public.provenance VALUES (4, 'keywords', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'classification', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'institutions', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'topics', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (4, 'disciplines', 1, 4, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'type', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'type', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'title', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'title', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'other_titles', 1, 17, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'language', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'language', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'authors', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'authors', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'affiliations', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'date', 1, 17, 'rule', NULL);
INSERT INTO public.provenance VALUES (5, 'container', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'container', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'volume', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'volume', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'issue', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'issue', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'pages', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'pages', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'doi', 1, 17, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'issn', 1, 17, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'issn', 2, 5, 'agreement', NULL);
INSERT INTO public.provenance VALUES (5, 'abstract', 1, 17, 'rule', NULL);
INSERT INTO public.provenance VALUES (5, 'keywords', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'classification', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'institutions', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'topics', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (5, 'disciplines', 1, 5, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'type', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'type', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'title', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'title', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'language', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'language', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'authors', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'authors', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'affiliations', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'date', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'date', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'container', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'pages', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'conference_place', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'urls', 1, 30, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'abstract', 1, 30, 'rule', NULL);
INSERT INTO public.provenance VALUES (6, 'keywords', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'keywords', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'classification', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'institutions', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (6, 'topics', 1, 6, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'topics', 2, 30, 'agreement', NULL);
INSERT INTO public.provenance VALUES (6, 'disciplines', 1, 6, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'type', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'type', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'title', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'title', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'other_titles', 1, 20, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'language', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'language', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'authors', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'authors', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'affiliations', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'date', 1, 20, 'rule', NULL);
INSERT INTO public.provenance VALUES (7, 'container', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'container', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'volume', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'volume', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'issue', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'issue', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'pages', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'pages', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'doi', 1, 20, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'issn', 1, 20, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'issn', 2, 7, 'agreement', NULL);
INSERT INTO public.provenance VALUES (7, 'abstract', 1, 20, 'rule', NULL);
INSERT INTO public.provenance VALUES (7, 'keywords', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'classification', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'institutions', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'topics', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (7, 'disciplines', 1, 7, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'type', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'type', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'title', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'title', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'language', 1, 9, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'authors', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'authors', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'date', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'date', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'patent_number', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'patent_number', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'application_date', 1, 25, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'applicants', 1, 9, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'applicants', 2, 25, 'agreement', NULL);
INSERT INTO public.provenance VALUES (9, 'abstract', 1, 9, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'keywords', 1, 9, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'classification', 1, 25, 'complement', NULL);
INSERT INTO public.provenance VALUES (9, 'topics', 1, 9, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'type', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'type', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'title', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'title', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'other_titles', 1, 24, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'language', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'language', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'authors', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'authors', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'affiliations', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'date', 1, 24, 'rule', NULL);
INSERT INTO public.provenance VALUES (10, 'container', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'container', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'volume', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'volume', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'issue', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'issue', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'pages', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'pages', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'doi', 1, 24, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'issn', 1, 24, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'issn', 2, 10, 'agreement', NULL);
INSERT INTO public.provenance VALUES (10, 'abstract', 1, 24, 'rule', NULL);
INSERT INTO public.provenance VALUES (10, 'keywords', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'classification', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'institutions', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'topics', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (10, 'disciplines', 1, 10, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'type', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'type', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'type', 3, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'title', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'title', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'title', 3, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'language', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'language', 2, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'authors', 1, 12, 'rule', NULL);
INSERT INTO public.provenance VALUES (11, 'affiliations', 1, 11, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'funding', 1, 11, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'date', 1, 12, 'rule', NULL);
INSERT INTO public.provenance VALUES (11, 'container', 1, 12, 'rule', NULL);
INSERT INTO public.provenance VALUES (11, 'volume', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'volume', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'issue', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'issue', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'pages', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'pages', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'doi', 1, 12, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'issn', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'issn', 2, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'urls', 1, 26, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'abstract', 1, 12, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'abstract', 2, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'keywords', 1, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'keywords', 2, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'institutions', 1, 11, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'grants', 1, 11, 'complement', NULL);
INSERT INTO public.provenance VALUES (11, 'topics', 1, 11, 'agreement', NULL);
INSERT INTO public.provenance VALUES (11, 'topics', 2, 26, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'type', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'title', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'language', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'authors', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'date', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'container', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'volume', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'issue', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'pages', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'doi', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'issn', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (14, 'abstract', 1, 19, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'type', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'title', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'language', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'authors', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'date', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'container', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'volume', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'issue', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'pages', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'doi', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'issn', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (15, 'abstract', 1, 21, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'type', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'title', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'language', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'authors', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'date', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'container', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'volume', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'issue', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'pages', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'doi', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'issn', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (17, 'abstract', 1, 23, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'type', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'type', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'title', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'title', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'other_titles', 1, 34, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'language', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'language', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'authors', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'authors', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'affiliations', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'date', 1, 34, 'rule', NULL);
INSERT INTO public.provenance VALUES (8, 'container', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'container', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'volume', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'volume', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'issue', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'issue', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'pages', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'pages', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'doi', 1, 34, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'issn', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'issn', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'abstract', 1, 34, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'abstract', 2, 8, 'agreement', NULL);
INSERT INTO public.provenance VALUES (8, 'keywords', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'classification', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'institutions', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'topics', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (8, 'disciplines', 1, 8, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'type', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'type', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'type', 3, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'title', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'title', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'title', 3, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'language', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'language', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'language', 3, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'authors', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'authors', 2, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'authors', 3, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'affiliations', 1, 31, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'date', 1, 15, 'rule', NULL);
INSERT INTO public.provenance VALUES (12, 'container', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'container', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'volume', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'volume', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'issue', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'issue', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'pages', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'pages', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'doi', 1, 15, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'issn', 1, 15, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'issn', 2, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'urls', 1, 29, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'abstract', 1, 15, 'rule', NULL);
INSERT INTO public.provenance VALUES (12, 'abstract', 2, 29, 'rule', NULL);
INSERT INTO public.provenance VALUES (12, 'keywords', 1, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'keywords', 2, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'classification', 1, 31, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'institutions', 1, 31, 'complement', NULL);
INSERT INTO public.provenance VALUES (12, 'topics', 1, 31, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'topics', 2, 29, 'agreement', NULL);
INSERT INTO public.provenance VALUES (12, 'disciplines', 1, 31, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'type', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'type', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'title', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'title', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'language', 1, 18, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'authors', 1, 18, 'rule', NULL);
INSERT INTO public.provenance VALUES (13, 'authors', 2, 32, 'rule', NULL);
INSERT INTO public.provenance VALUES (13, 'affiliations', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'funding', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'date', 1, 18, 'rule', NULL);
INSERT INTO public.provenance VALUES (13, 'container', 1, 18, 'rule', NULL);
INSERT INTO public.provenance VALUES (13, 'volume', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'volume', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'issue', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'issue', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'pages', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'pages', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'doi', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'doi', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'issn', 1, 18, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'issn', 2, 32, 'agreement', NULL);
INSERT INTO public.provenance VALUES (13, 'abstract', 1, 18, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'keywords', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'institutions', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'grants', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (13, 'topics', 1, 32, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'type', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'type', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'title', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'title', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'language', 1, 22, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'authors', 1, 22, 'rule', NULL);
INSERT INTO public.provenance VALUES (16, 'affiliations', 1, 33, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'date', 1, 22, 'rule', NULL);
INSERT INTO public.provenance VALUES (16, 'container', 1, 22, 'rule', NULL);
INSERT INTO public.provenance VALUES (16, 'volume', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'volume', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'issue', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'issue', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'pages', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'pages', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'doi', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'doi', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'issn', 1, 22, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'issn', 2, 33, 'agreement', NULL);
INSERT INTO public.provenance VALUES (16, 'abstract', 1, 22, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'keywords', 1, 33, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'institutions', 1, 33, 'complement', NULL);
INSERT INTO public.provenance VALUES (16, 'topics', 1, 33, 'complement', NULL);
INSERT INTO public.provenance VALUES (18, 'type', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'title', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'language', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'authors', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'affiliations', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'date', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'container', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'volume', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'issue', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'pages', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'issn', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'abstract', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'keywords', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'classification', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'institutions', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'topics', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (18, 'disciplines', 1, 2, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'type', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'type', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'type', 3, 28, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'title', 1, NULL, 'override', 2);
INSERT INTO public.provenance VALUES (3, 'other_titles', 1, 14, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'language', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'language', 2, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'language', 3, 28, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'authors', 1, 14, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'authors', 2, 28, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'authors', 3, 3, 'agreement', NULL);
INSERT INTO public.provenance VALUES (3, 'affiliations', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (3, 'funding', 1, 3, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'type', 1, 13, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'type', 2, 1, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'type', 3, 27, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'title', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'title', 2, 27, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'other_titles', 1, 13, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'language', 1, 13, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'language', 2, 1, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'language', 3, 27, 'agreement', NULL);
INSERT INTO public.provenance VALUES (1, 'authors', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'authors', 2, 27, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'affiliations', 1, 1, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'date', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'container', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'volume', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'issue', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'pages', 1, 13, 'vote', NULL);
INSERT INTO public.provenance VALUES (1, 'doi', 1, 13, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'issn', 1, 13, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'issn', 2, 1, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'urls', 1, 27, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'abstract', 1, 13, 'rule', NULL);
INSERT INTO public.provenance VALUES (1, 'abstract', 2, 27, 'rule', NULL);
INSERT INTO public.provenance VALUES (1, 'keywords', 1, 1, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'keywords', 2, 27, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'classification', 1, 1, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'institutions', 1, 1, 'complement', NULL);
INSERT INTO public.provenance VALUES (1, 'topics', 1, 1, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'topics', 2, 27, 'union', NULL);
INSERT INTO public.provenance VALUES (1, 'disciplines', 1, 1, 'complement', NULL);


--
-- Data for Name: pulls; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.pulls VALUES (9, 'library', 'incremental', '', '', 'complete', '2026-12-24 23:45:56.640466+00', '2026-12-24 23:45:56.648228+00', NULL, NULL, NULL, NULL, 0, 0, 0, 0, 0, 0);
INSERT INTO public.pulls VALUES (10, 'repository', 'incremental', '', '', 'complete', '2026-12-24 23:45:56.681019+00', '2026-12-24 23:45:56.700524+00', NULL, NULL, NULL, NULL, 0, 0, 0, 0, 0, 0);
INSERT INTO public.pulls VALUES (6, 'chinese_index', 'incremental', '', '', 'complete', '2026-12-24 23:45:56.482198+00', '2026-12-24 23:45:56.498034+00', NULL, NULL, NULL, NULL, 1, 2, 2, 0, 0, 0);
INSERT INTO public.pulls VALUES (7, 'citation_index', 'incremental', '', '', 'complete', '2026-12-24 23:45:56.53089+00', '2026-12-24 23:45:56.546323+00', NULL, NULL, NULL, NULL, 1, 2, 2, 0, 0, 0);
INSERT INTO public.pulls VALUES (8, 'journals', 'incremental', '', '', 'complete', '2026-12-24 23:45:56.579826+00', '2026-12-24 23:45:56.606332+00', NULL, NULL, NULL, NULL, 1, 1, 1, 0, 0, 0);
INSERT INTO public.pulls VALUES (1, 'chinese_index', 'incremental', '', '', 'complete', '2026-12-24 23:45:55.495323+00', '2026-12-24 23:45:55.517445+00', NULL, NULL, NULL, NULL, 1, 10, 10, 0, 0, 0);
INSERT INTO public.pulls VALUES (2, 'citation_index', 'incremental', '', '', 'complete', '2026-12-24 23:45:55.551015+00', '2026-12-24 23:45:55.564212+00', NULL, NULL, NULL, NULL, 1, 1, 1, 0, 0, 0);
INSERT INTO public.pulls VALUES (3, 'journals', 'incremental', '', '', 'complete', '2026-12-24 23:45:55.594231+00', '2026-12-24 23:45:55.615994+00', NULL, NULL, NULL, NULL, 1, 13, 13, 0, 0, 0);
INSERT INTO public.pulls VALUES (4, 'library', 'incremental', '', '', 'complete', '2026-12-24 23:45:55.645985+00', '2026-12-24 23:45:55.660222+00', NULL, NULL, NULL, NULL, 1, 1, 1, 0, 0, 0);
INSERT INTO public.pulls VALUES (5, 'repository', 'incremental', '', '', 'complete', '2026-12-24 23:45:55.69113+00', '2026-12-24 23:45:55.712742+00', NULL, NULL, NULL, NULL, 1, 5, 5, 0, 0, 0);


--
-- Data for Name: quarantine; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: record_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.record_keys VALUES (1, '\x005344f2f0e8fcf481998fe93eb95b15e58346f709554ccae8874e295670a20bc946e609b923d403ae80d566b1efb39dca3a7eb8a0ea326931b478e6ce135cafce9ecd3e90ceba4d569b43b98fa00ec6b655e406179b97c99665ab23e2b31a2f96ce971e18125e78bcd2e2c70a2f1d08');
INSERT INTO public.record_keys VALUES (2, '\xd70f5aac232c997300da64e8843e8e591df02ee7d438ec93ab4bba23f32670acc8c32f770846cb59499b62dfa70453260a7f6cf08a871e468c704a9d5e9263358c19fd0481b7d00c140d87e26ae8f9db36a8648ba2218cac78af9e1907453b1c9a495997484476051cc5a71cf3024819');
INSERT INTO public.record_keys VALUES (3, '\x4230e205159eb22f06142b87b72ef7276a5027693be8d3a9a88585b092b0be494bb32681f5e2f2320e4b66f52805b0f9ee10b24a39d804e8cfa8768ba86847da71091a9343c25407f13cbdda3befc2043258c1c53bbc772872cea2d84ae4d745d8a61c436a5c378ef8f290c550cc6a03');
INSERT INTO public.record_keys VALUES (4, '\xffbcb136587cec63a047b498a56b20666243a2bc8e122f75aa0246a8a0f1619906047e86a100d232c96a3398f7694f4970c4644aca93c31cd053265e7450633f35eb0e16e8fec7d1587d918b89a8290c1c6ad0513d6589cfc0a4ff00c5c825a0fccf92880bcc9854fb5272100e12e4e9');
INSERT INTO public.record_keys VALUES (5, '\x032bf921c43d98c266a73205b40b0883a6d5595ecf0343c2694de57e543196ac69ed74a90d2bb0f6cc4665f3b02dcba78e053afdb269721d5262169f38eca90f94c54e14b2b5c8a67472a0ec732f5fde3834615ed7d33f86d67d17f8a8d0c8a6953d573055a2b0791ee0dafb5f83defb');
INSERT INTO public.record_keys VALUES (6, '\xc20a028a8b343e56a7587849856987b404c373addeef785f4a44787a19af4c54ef3753f222456aa7d115064f68f70c3234a91302501175d4f68e478ef6fdc8a21462a846d0f7075876546dba2a9008277ae70dc7ccc2efd8bf17c622c39415e3');
INSERT INTO public.record_keys VALUES (7, '\x5f6501bc185ed521c2d6a00986739bfe86c82d993c54569d1e7abe52349f2fe54a3722de0a411cd6274fac6e9dd9615f89884df04f95a55edcfa889e1706d34170258a7003f4a3c1ae368505b27bb04e7192a0efcbb1e6549ecbdd73da0287cac053bb199261cbbe1c21b9e7c7032d55');
INSERT INTO public.record_keys VALUES (9, '\xa234b0f5e3345026e629b0bb8cdeb019fd0e4ca4007bcfe74ae12d702e781910ce22bd3ddafc1619914baf0bff9b414b74270eaf01587f16373d1e382bb9874cfe3478340edc62cddf2530b848c95bea');
INSERT INTO public.record_keys VALUES (10, '\xa6b824b9ab8ede9ec5c98facb96b27b16a2c3a78097f06df0aa48cd9999f75dec8891db9cb9e4e6b102936c47e08fa04b293b731c95a9601931471050c78cb2eb455797ed2dfbc5679e9238cbf58d9c11b436d8ee682000b1ae232bc8f4817537e49a7624e543d39');
INSERT INTO public.record_keys VALUES (11, '\xe071d0bf2f21645ae07d28e0debf1567a6cb182971876610c53c542d8849d8668d80d84a880f2f992a77a4af7778172b4bb136afdba45f7e9a287084a3fca25a929d1265f8620feeb299a141133b285352d2f0e84207a06514fa646fb4985846f5c3a728f92d04c17a1346318946a0e83cbf2f19fc905503');
INSERT INTO public.record_keys VALUES (12, '\xe071d0bf2f21645ae07d28e0debf1567a6cb182971876610c53c542d8849d8668d80d84a880f2f992a77a4af7778172b4bb136afdba45f7e9a287084a3fca25a929d1265f8620feeb299a141133b285352d2f0e84207a06514fa646fb4985846748447792f046d65f5c3a728f92d04c17a1346318946a0e83cbf2f19fc905503');
INSERT INTO public.record_keys VALUES (13, '\xc006e2a26ea3872800da64e8843e8e59c8c32f770846cb594c85a9d68f1cf7b50a7f6cf08a871e468c704a9d5e9263358c19fd0481b7d00c499b62dfa7045326140d87e26ae8f9db9a495997484476055af80a5a503ff73b1cc5a71cf30248191df02ee7d438ec93d70f5aac232c9973d9ab3b2b4b9b2560e163ca33342783e260b943c70ae7a57dab4bba23f32670ac2897bcc7b693844bb156146d67a358a536a8648ba2218cacb48657338049a411349da18bc10f17e078af9e1907453b1c');
INSERT INTO public.record_keys VALUES (14, '\x4230e205159eb22f06142b87b72ef727086c785a4b104ed34bb32681f5e2f2320e4b66f52805b0f9cc099c1bb9db2e6fcfa8768ba86847da948a4f113096d9be95c81b8e6335ae8592fc7f64b0400543d8a61c436a5c378e5b7186eee7c832b5ded56ab1b032e88462acee83242d30cc6a5027693be8d3a9a88585b092b0be49a922b21141bd2d32ee10b24a39d804e871091a9343c25407f13cbdda3befc2043258c1c53bbc772872cea2d84ae4d745f8f290c550cc6a03faa2d2b63a8e4bf4');
INSERT INTO public.record_keys VALUES (15, '\xc0f5af800110cd2262e6765c4fe446fcc46d2f83bdd97dd9ffbcb136587cec636243a2bc8e122f75464d0bc6ca8ad2d006047e86a100d232aa3894e470271725d72ad095e1ec9224d053265e7450633f7162918fb616f8e0587d918b89a8290c1dd0b1b9c5859b8d9e725671f0caf28bfccf92880bcc9854');
INSERT INTO public.record_keys VALUES (16, '\xde44efce86616e62ffbcb136587cec63a047b498a56b20666243a2bc8e122f75aa0246a8a0f1619906047e86a100d232c96a3398f7694f4970c4644aca93c31cd053265e7450633f35eb0e16e8fec7d1587d918b89a8290c1c6ad0513d6589cfc0a4ff00c5c825a0fccf92880bcc9854fb5272100e12e4e9');
INSERT INTO public.record_keys VALUES (17, '\x032bf921c43d98c2cc4665f3b02dcba78e053afdb269721d92f9cb1cc2123cad5262169f38eca90f94c54e14b2b5c8a6d67d17f8a8d0c8a6d863feb826f0fe8898438f372727e2b8953d573055a2b079981573bf7a840f291ee0dafb5f83defbdfef9bef8e0f5de666a73205b40b0883a6d5595ecf0343c2694de57e543196ac69ed74a90d2bb0f6ae14ff5315f3217a7472a0ec732f5fde716e5c2fb20d7b563834615ed7d33f867333a6414d2721f47c84e59aad3871f07c5474dad151482d');
INSERT INTO public.record_keys VALUES (18, '\xbd3548a572a8ed7e9f080f6d84d6dd10e27209bd42dcd9e1878ea6010cca35dba8df9ee3267f264e6afe6ff95ec6254cecc53a21196e760970691b426f936ea8f36980a5229811c818618d5d993c72a3143823ca388ae94ca0bf4211cb3b42c8dc6b93aa8fbe29b79872ce23625f737b00d5071816bb74db');
INSERT INTO public.record_keys VALUES (19, '\x40729a952bec8436fc516798c4c4caeec2a551a7f9a234634afeb3ed9bfea68588c1e24963929bf16c4692277a9f0c979872ce23625f737b456b194f72f33f72ab5cd147be32d22c05786a774fdbef5cd0d00c5f61abd7b510a215089702c4bb5fdd4643eec1a683f8e4e0467b738be11e97d3feb9f340827e71ad0976a5bfa9');
INSERT INTO public.record_keys VALUES (20, '\xc2d6a00986739bfe86c82d993c54569d0382b7597a201e544a3722de0a411cd689884df04f95a55e51448d305e26df93dae6630904ae14f5dcadb768890f06ecdab55d92d52393751e7abe52349f2fe5dcfa889e1706d3419ecbdd73da0287ca1c21b9e7c7032d555f6501bc185ed521274fac6e9dd9615f6e705a14e8e7048c2e5ea40241786bf870258a7003f4a3c1ae368505b27bb04e7192a0efcbb1e65474fb399459d3485b39867d754f3a89c5fa32a0d3795fed54c053bb199261cbbe');
INSERT INTO public.record_keys VALUES (24, '\x840f9c30e540ff8bc5c98facb96b27b10aa48cd9999f75dec8891db9cb9e4e6bca9cce5ccef30a2b102936c47e08fa0494df553fdfc18f9c931471050c78cb2e1b436d8ee682000b1ae232bc8f4817539ca152ba96b6d735a6b824b9ab8ede9ea36d7c893c103806686adc31cd2a59cd66dcc0ddb48e18296a2c3a78097f06dfec271a473508c8cb2d59447352c17cfeb293b731c95a9601b455797ed2dfbc5679e9238cbf58d9c17b0b1f86c64c0de07e49a7624e543d39');
INSERT INTO public.record_keys VALUES (25, '\xa234b0f5e3345026e629b0bb8cdeb019fd0e4ca4007bcfe74ae12d702e781910ce22bd3ddafc1619914baf0bff9b414b74270eaf01587f16373d1e382bb9874cfe3478340edc62cddf2530b848c95bea');
INSERT INTO public.record_keys VALUES (26, '\xe07d28e0debf1567847ab8e043eb59dfc53c542d8849d8668d80d84a880f2f992a77a4af7778172b4bb136afdba45f7e9a287084a3fca25a7a1346318946a0e8f8b9057b5c8fab6a3cbf2f19fc905503');
INSERT INTO public.record_keys VALUES (27, '\xca175f60248604ceab4bba23f32670ac499b62dfa70453268c19fd0481b7d00c8c704a9d5e926335140d87e26ae8f9db1df02ee7d438ec93fe7d54e2e4a561831cc5a71cf3024819');
INSERT INTO public.record_keys VALUES (28, '\x2445b6ab45f43c56a88585b092b0be494bb32681f5e2f2320e4b66f52805b0f9cfa8768ba86847da12338d240459a1af71091a9343c254073258c1c53bbc772872cea2d84ae4d745');
INSERT INTO public.record_keys VALUES (29, '\xe2de47759e1163b4c0f5af800110cd22ffbcb136587cec63464d0bc6ca8ad2d06243a2bc8e122f75b09d416a8348ca80d72ad095e1ec92241dd0b1b9c5859b8dfccf92880bcc9854');
INSERT INTO public.record_keys VALUES (30, '\xc20a028a8b343e56a7587849856987b404c373addeef785fef3753f222456aa7d115064f68f70c32f68e478ef6fdc8a21462a846d0f7075876546dba2a9008277ae70dc7ccc2efd8');
INSERT INTO public.record_keys VALUES (8, '\xc27e964d42aa99cfbef241549b29c1779f454876dc5cf549e5f60760ce05cc1eca047e395e2234d3e7d19e6d9be486530e7e7b4dabf734818c4010f38d04280e0e5c8ee4176b775c16705ab9ea83001adcfda4d0d11883cc9eca38758c09a7bb5b129b438f775764');
INSERT INTO public.record_keys VALUES (31, '\xc0f5af800110cd2262e6765c4fe446fcc46d2f83bdd97dd9ffbcb136587cec636243a2bc8e122f75464d0bc6ca8ad2d006047e86a100d232aa3894e470271725d72ad095e1ec9224d053265e7450633f7162918fb616f8e0587d918b89a8290c1dd0b1b9c5859b8dfccf92880bcc9854');
INSERT INTO public.record_keys VALUES (32, '\xbd3548a572a8ed7e9f080f6d84d6dd10e27209bd42dcd9e1878ea6010cca35dba8df9ee3267f264e6afe6ff95ec6254cecc53a21196e760970691b426f936ea8f36980a5229811c818618d5d993c72a3143823ca388ae94ca0bf4211cb3b42c8dc6b93aa8fbe29b79872ce23625f737b00d5071816bb74db');
INSERT INTO public.record_keys VALUES (34, '\xc27e964d42aa99cfbef241549b29c177c2cab4391a3686faca047e395e2234d30e7e7b4dabf734818c4010f38d04280e497bab9c0e3c55560e5c8ee4176b775c4dbdd50959f5d97cd2427870bbb917fd16705ab9ea83001a9841d042f82e93f61d07f544630b9e8ddcfda4d0d11883cc9eca38758c09a7bb5b129b438f7757649f454876dc5cf54964a463829a2842a622520c220dacba02e5f60760ce05cc1ee7d19e6d9be486536a5d41d568c47112ba8293739a05af35');
INSERT INTO public.record_keys VALUES (21, '\xc6e870c37d67f109dc4fb5711334e8d8a7537cb6af95fb5927f93c2754ca26630e14362904aa6cb10e2e8ee9f40bc5de3232640cbfc1d9ccf26cc6f395f497e37c2b90caf48b0156d00df85baefa307ef6f29da0f0c804cf38a94a5b9ff005b79936331052cb8b1abcfc1d641fee08d2bd6863306862b80c5e818e24ade2d21e');
INSERT INTO public.record_keys VALUES (22, '\xe00df1665eb3cd91e67f2b8326e77a9d88ab8ed880829695c67158b0d60948574bcc8c0a1cd0b79889fdabe1c1e85cdee993c2f83fd69e436e661b953129fc3e109c65b865a68f13963b1ed1b70f71201229b8cbb5a97029185b5d55044721a6fa893f6d1e5f97813f6d3ea844daa2b5602fde93b4e829845e83a5e5da25632e');
INSERT INTO public.record_keys VALUES (23, '\xc0c56a8a4fd71f78e4480c9ac9f01ef328c5a796cd1c5791448dc00e5b0cf22a2ae6cef0a26a198a072e262baddcd422c73450c7d9f27e4e2ce85e5b429898a04a059c1eda193b398ae93f6aed562d4db59960fd223e948e769df12405df1ee0d80c36b17ddd0acf74c7e74487b26b5dbd5fcc88e8e206b02067e5d030b96495');
INSERT INTO public.record_keys VALUES (33, '\xe00df1665eb3cd91e67f2b8326e77a9d88ab8ed880829695c67158b0d60948574bcc8c0a1cd0b79889fdabe1c1e85cdee993c2f83fd69e436e661b953129fc3e109c65b865a68f13963b1ed1b70f71201229b8cbb5a97029185b5d55044721a6fa893f6d1e5f97813f6d3ea844daa2b5602fde93b4e829845e83a5e5da25632e');


--
-- Data for Name: records; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.records VALUES (1, 'chinese_index', 'ZH000002', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 1, '{"type":"article","genre":"Journal Article","title":"钛合金激光熔覆与疲劳寿命关系的系统评价","language":"zh","authors":[{"family":"高","given":"玲","other_names":["GAO Ling"]},{"family":"王","given":"海志","other_names":["WANG Haizhi"]}],"affiliations":["栖霞湾大学"],"date":"2015","container":"材料工程进展","volume":"25","issue":"4","pages":"401-407","issn":["9992-1103"],"abstract":"目的：探讨激光熔覆对钛合金疲劳寿命的作用。方法：连续观察25个月，并设对照组。结...","keywords":["激光熔覆","疲劳寿命","钛合金"],"classification":["TB3"],"institutions":[{"name":"栖霞湾大学"}],"topics":["激光熔覆","疲劳寿命","钛合金"],"disciplines":["chemical engineering and materials"],"extra":{"AN":["ZH000002"]}}', NULL, NULL);
INSERT INTO public.records VALUES (2, 'chinese_index', 'ZH000003', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 2, '{"type":"article","genre":"Journal Article","title":"滴灌条件下高寒草甸磷吸收的建模与分析","language":"zh","authors":[{"family":"郭","given":"玲军","other_names":["GUO Lingjun"]},{"family":"李","given":"玲建","other_names":["LI Lingjian"]},{"family":"陈","given":"海","other_names":["CHEN Hai"]},{"family":"王","given":"华燕","other_names":["WANG Huayan"]},{"family":"李","given":"敏文","other_names":["LI Minwen"]}],"affiliations":["临溪大学"],"date":"2011","container":"土壤科学通报","volume":"21","issue":"3","pages":"301-310","issn":["9990-2109"],"abstract":"目的：探讨滴灌对高寒草甸磷吸收的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，磷吸收变化了37%。结论：滴灌值得进一步研究。","keywords":["滴灌","磷吸收","高寒草甸"],"classification":["S15"],"institutions":[{"name":"临溪大学"}],"topics":["滴灌","磷吸收","高寒草甸"],"disciplines":["agriculture"],"extra":{"AN":["ZH000003"]}}', NULL, NULL);
INSERT INTO public.records VALUES (3, 'chinese_index', 'ZH000004', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 3, '{"type":"article","genre":"Journal Article","title":"离子注入对不锈钢晶粒尺寸的影响","language":"zh","authors":[{"family":"刘","given":"建","other_names":["LIU Jian"]},{"family":"刘","given":"文红","other_names":["LIU Wenhong"]}],"affiliations":["云岫大学"],"funding":["青澜市自然科学基金 (20087386)"],"date":"2008","container":"材料工程通报","volume":"18","issue":"6","pages":"601-611","issn":["9992-210X"],"abstract":"目的：探讨离子注入对不锈钢晶粒尺寸的作用。方法：连续观察27个月，并设对照组。结...","keywords":["离子注入","晶粒尺寸","不锈钢"],"classification":["TB3"],"institutions":[{"name":"云岫大学"}],"grants":[{"funder":"青澜市自然科学基金","number":"20087386"}],"topics":["离子注入","晶粒尺寸","不锈钢"],"disciplines":["chemical engineering and materials"],"extra":{"AN":["ZH000004"]}}', NULL, NULL);
INSERT INTO public.records VALUES (4, 'chinese_index', 'ZH000006', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 4, '{"type":"article","genre":"Journal Article","title":"秋冬运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],"affiliations":["临溪大学"],"date":"2016","container":"康复医学通报","volume":"26","issue":"1","pages":"1001-1007","issn":["9991-2104"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","keywords":["水中运动","睡眠质量","运动员"],"classification":["R49"],"institutions":[{"name":"临溪大学"}],"topics":["水中运动","睡眠质量","运动员"],"disciplines":["medicine"],"extra":{"AN":["ZH000006"]}}', NULL, NULL);
INSERT INTO public.records VALUES (5, 'chinese_index', 'ZH000007', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 5, '{"type":"article","genre":"Journal Article","title":"喷丸强化条件下钛合金导热性能的建模与分析","language":"zh","authors":[{"family":"王","given":"红","other_names":["WANG Hong"]},{"family":"刘","given":"红","other_names":["LIU Hong"]},{"family":"杨","given":"文晓","other_names":["YANG Wenxiao"]}],"affiliations":["望川大学"],"date":"2023","container":"材料工程学报","volume":"33","issue":"4","pages":"401-408","issn":["9992-0107"],"abstract":"目的：探讨喷丸强化对钛合金导热性能的作用。方法：连续观察33个月，并设对照组。结...","keywords":["喷丸强化","导热性能","钛合金"],"classification":["TB3"],"institutions":[{"name":"望川大学"}],"topics":["喷丸强化","导热性能","钛合金"],"disciplines":["chemical engineering and materials"],"extra":{"AN":["ZH000007"]}}', NULL, NULL);
INSERT INTO public.records VALUES (6, 'chinese_index', 'ZH000010', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 6, '{"type":"conference_paper","genre":"Conference Proceeding","title":"苹果园绿肥与根系生长关系的系统评价","language":"zh","authors":[{"family":"李","given":"欣","other_names":["LI Xin"]},{"family":"杨","given":"欣军","other_names":["YANG Xinjun"]}],"affiliations":["云岫大学"],"date":"2023","container":"2023年土壤科学年会论文集","pages":"1-9","conference_place":"云岫","abstract":"目的：探讨绿肥对苹果园根系生长的作用。方法：连续观察9个月，并设对照组。结果：与...","keywords":["绿肥","根系生长","苹果园"],"classification":["S15"],"institutions":[{"name":"云岫大学"}],"topics":["绿肥","根系生长","苹果园"],"disciplines":["agriculture"],"extra":{"AN":["ZH000010"]}}', NULL, NULL);
INSERT INTO public.records VALUES (7, 'chinese_index', 'ZH000011', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 7, '{"type":"article","genre":"Journal Article","title":"离子注入条件下钛合金导热性能的建模与分析","language":"zh","authors":[{"family":"周","given":"华军","other_names":["ZHOU Huajun"]},{"family":"王","given":"建","other_names":["WANG Jian"]},{"family":"郭","given":"志海","other_names":["GUO Zhihai"]},{"family":"周","given":"敏","other_names":["ZHOU Min"]},{"family":"黄","given":"磊","other_names":["HUANG Lei"]}],"affiliations":["云岫大学"],"date":"2013","container":"材料工程学报","volume":"23","issue":"3","pages":"301-312","issn":["9992-0107"],"abstract":"目的：探讨离子注入对钛合金导热性能的作用。方法：连续观察13个月，并设对照组。结...","keywords":["离子注入","导热性能","钛合金"],"classification":["TB3"],"institutions":[{"name":"云岫大学"}],"topics":["离子注入","导热性能","钛合金"],"disciplines":["chemical engineering and materials"],"extra":{"AN":["ZH000011"]}}', NULL, NULL);
INSERT INTO public.records VALUES (9, 'chinese_index', 'ZH000014', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 9, '{"type":"patent","genre":"Patent","title":"一种众包过程中检索准确率的监测装置及方法","language":"zh","authors":[{"family":"孙","given":"建志","other_names":["SUN Jianzhi"]},{"family":"胡","given":"志红","other_names":["HU Zhihong"]},{"family":"赵","given":"静军","other_names":["ZHAO Jingjun"]}],"date":"2018-01-26","patent_number":"CN900000012A","applicants":["云岫大学"],"abstract":"目的：探讨众包对专利数据库检索准确率的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，检索准确率变化了5%。结论：众包值得进一步研究。","keywords":["众包","检索准确率","专利数据库"],"topics":["众包","检索准确率","专利数据库"],"extra":{"AN":["ZH000014"]}}', NULL, NULL);
INSERT INTO public.records VALUES (10, 'chinese_index', 'ZH000017', 'live', '2026-12-24T23:45:55Z export-00000000000001.txt', 1, 10, '{"type":"article","genre":"Journal Article","title":"水中运动对夜班工人睡眠质量的影响","language":"zh","authors":[{"family":"杨","given":"宇海","other_names":["YANG Yuhai"],"affiliations":["望川大学"]}],"affiliations":["望川大学"],"date":"2023","container":"康复医学学报","volume":"33","issue":"3","pages":"301-304","issn":["9991-0101"],"abstract":"目的：探讨水中运动对夜班工人睡眠质量的作用。方法：连续观察12个月，并设对照组。...","keywords":["水中运动","睡眠质量","夜班工人"],"classification":["R49"],"institutions":[{"name":"望川大学"}],"topics":["水中运动","睡眠质量","夜班工人"],"disciplines":["medicine"],"extra":{"AN":["ZH000017"]}}', NULL, NULL);
INSERT INTO public.records VALUES (11, 'citation_index', 'CI000001', 'live', '2026-12-24T23:45:55Z week-00000000000001.ris', 2, 1, '{"type":"article","genre":"JOUR","title":"Crop rotation and organic carbon in apple orchards: a systematic review.","authors":[{"family":"Smith","given":"A."},{"family":"Costa","given":"E."}],"affiliations":["University of Dunhallow"],"funding":["Fenwold Innovation Fund (20212033)"],"date":"2021","container":"Jour Soil Scie","volume":"31","issue":"6","pages":"601-606","issn":["9990-0009"],"keywords":["crop rotation","organic carbon","apple orchards"],"institutions":[{"name":"University of Dunhallow"}],"grants":[{"funder":"Fenwold Innovation Fund","number":"20212033"}],"topics":["crop rotation","organic carbon","apple orchards"],"extra":{"AN":["CI000001"]}}', NULL, NULL);
INSERT INTO public.records VALUES (12, 'journals', 'oai:journals:1', 'live', '2024-03-01T12:00:00Z', 3, 1, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"Crop rotation and organic carbon in apple orchards: a systematic review","language":"en","authors":[{"family":"Smith","given":"Anna"},{"family":"Costa","given":"Elena"}],"date":"2021-12-01","container":"Journal of Soil Science","volume":"31","issue":"6","pages":"601-606","doi":"10.5555/demo.2021.1","issn":["9990-0009"],"abstract":"We studied crop rotation in apple orchards over 3 months. Compared with the control, organic carbon changed by 48%, and the change lasted to the end of the study. The results support further work on crop rotation.","extra":{"citation":["Journal of Soil Science; Vol. 31 No. 6 (2021); 601-606"]}}', NULL, NULL);
INSERT INTO public.records VALUES (13, 'journals', 'oai:journals:3', 'live', '2024-03-01T12:00:00Z', 3, 2, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"滴灌条件下高寒草甸磷吸收的建模与分析","other_titles":[{"value":"Modelling phosphorus uptake in alpine meadows under drip irrigation"}],"language":"zh","authors":[{"family":"郭","given":"玲军"},{"family":"李","given":"玲建"},{"family":"陈","given":"海"},{"family":"王","given":"华燕"},{"family":"李","given":"敏文"}],"date":"2011-06-01","container":"土壤科学通报","volume":"21","issue":"3","pages":"301-310","doi":"10.5555/demo.2011.3","issn":["9990-2109"],"abstract":"目的：探讨滴灌对高寒草甸磷吸收的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，磷吸收变化了37%。结论：滴灌值得进一步研究。","extra":{"citation":["土壤科学通报; Vol. 21 No. 3 (2011); 301-310"]}}', NULL, NULL);
INSERT INTO public.records VALUES (14, 'journals', 'oai:journals:4', 'live', '2024-03-01T12:00:00Z', 3, 3, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"离子注入对不锈钢晶粒尺寸的影响","other_titles":[{"value":"Effects of ion implantation on grain size in stainless steel"}],"language":"zh","authors":[{"family":"刘","given":"建"},{"family":"刘","given":"文红"}],"date":"2008-12-01","container":"材料工程通报","volume":"18","issue":"6","pages":"601-611","doi":"10.5555/demo.2008.4","issn":["9992-210X"],"abstract":"目的：探讨离子注入对不锈钢晶粒尺寸的作用。方法：连续观察27个月，并设对照组。结果：与对照组相比，晶粒尺寸变化了54%。结论：离子注入值得进一步研究。","extra":{"citation":["材料工程通报; Vol. 18 No. 6 (2008); 601-611"]}}', NULL, NULL);
INSERT INTO public.records VALUES (15, 'journals', 'oai:journals:5', 'live', '2024-03-01T12:00:00Z', 3, 4, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"春季运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇"},{"family":"王","given":"文伟"},{"family":"吴","given":"志"},{"family":"陈","given":"志"}],"date":"2016-02-01","container":"康复医学通报","volume":"26","issue":"1","pages":"101-104","doi":"10.5555/demo.2016.5","issn":["9991-2104"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","extra":{"citation":["康复医学通报; Vol. 26 No. 1 (2016); 101-104"]}}', NULL, NULL);
INSERT INTO public.records VALUES (16, 'journals', 'oai:journals:6', 'live', '2024-03-01T12:00:00Z', 3, 5, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"秋冬运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇"},{"family":"王","given":"文伟"},{"family":"吴","given":"志"},{"family":"陈","given":"志"}],"date":"2016-02-01","container":"康复医学通报","volume":"26","issue":"1","pages":"1001-1007","doi":"10.5555/demo.2016.5a","issn":["9991-2104"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","extra":{"citation":["康复医学通报; Vol. 26 No. 1 (2016); 1001-1007"]}}', NULL, NULL);
INSERT INTO public.records VALUES (17, 'journals', 'oai:journals:7', 'live', '2024-03-01T12:00:00Z', 3, 6, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"喷丸强化条件下钛合金导热性能的建模与分析","other_titles":[{"value":"Modelling thermal conductivity in titanium alloys under shot peening"}],"language":"zh","authors":[{"family":"王","given":"红"},{"family":"刘","given":"红"},{"family":"杨","given":"文晓"}],"date":"2023-08-01","container":"材料工程学报","volume":"33","issue":"4","pages":"401-408","doi":"10.5555/demo.2023.6","issn":["9992-0107"],"abstract":"目的：探讨喷丸强化对钛合金导热性能的作用。方法：连续观察33个月，并设对照组。结果：与对照组相比，导热性能变化了11%。结论：喷丸强化值得进一步研究。","extra":{"citation":["材料工程学报; Vol. 33 No. 4 (2023); 401-408"]}}', NULL, NULL);
INSERT INTO public.records VALUES (18, 'journals', 'oai:journals:8', 'live', '2024-03-01T12:00:00Z', 3, 7, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"Effects of crop rotation on phosphorus uptake in coastal wetlands","language":"en","authors":[{"family":"Smith","given":"Maria"}],"date":"2022-04-01","container":"Journal of Soil Science","volume":"32","issue":"2","pages":"201-211","doi":"10.5555/demo.2022.7","issn":["9990-0009"],"abstract":"We studied crop rotation in coastal wetlands over 35 months. Compared with the control, phosphorus uptake changed by 47%, and the change lasted to the end of the study. The results support further work on crop rotation.","extra":{"citation":["Journal of Soil Science; Vol. 32 No. 2 (2022); 201-211"]}}', NULL, NULL);
INSERT INTO public.records VALUES (19, 'journals', 'oai:journals:9', 'live', '2024-03-01T12:00:00Z', 3, 8, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"Effects of nitrogen fertiliser on phosphorus uptake in coastal wetlands","language":"en","authors":[{"family":"Smith","given":"Peter"},{"family":"Moreau","given":"Sofia"},{"family":"Smith","given":"David"}],"date":"2017-10-01","container":"Journal of Soil Science","volume":"27","issue":"5","pages":"501-507","doi":"10.5555/demo.2017.8","issn":["9990-0009"],"abstract":"We studied nitrogen fertiliser in coastal wetlands over 22 months. Compared with the control, phosphorus uptake changed by 51%, and the change lasted to the end of the study. The results support further work on nitrogen fertiliser.","extra":{"citation":["Journal of Soil Science; Vol. 27 No. 5 (2017); 501-507"]}}', NULL, NULL);
INSERT INTO public.records VALUES (20, 'journals', 'oai:journals:11', 'live', '2024-03-01T12:00:00Z', 3, 9, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"离子注入条件下钛合金导热性能的建模与分析","other_titles":[{"value":"Modelling thermal conductivity in titanium alloys under ion implantation"}],"language":"zh","authors":[{"family":"周","given":"华军"},{"family":"王","given":"建"},{"family":"郭","given":"志海"},{"family":"周","given":"敏"},{"family":"黄","given":"磊"}],"date":"2013-06-01","container":"材料工程学报","volume":"23","issue":"3","pages":"301-312","doi":"10.5555/demo.2013.9","issn":["9992-0107"],"abstract":"目的：探讨离子注入对钛合金导热性能的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，导热性能变化了38%。结论：离子注入值得进一步研究。","extra":{"citation":["材料工程学报; Vol. 23 No. 3 (2013); 301-312"]}}', NULL, NULL);
INSERT INTO public.records VALUES (21, 'journals', 'oai:journals:12', 'live', '2024-03-01T12:00:00Z', 3, 10, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"How plasma spraying changes fatigue life in ceramic coatings: a three-year study","language":"en","authors":[{"family":"Rossi","given":"David"},{"family":"García","given":"Elena"},{"family":"Smith","given":"Maria"},{"family":"Tanaka","given":"James"},{"family":"Smith","given":"Lucas"}],"date":"2020-10-01","container":"Advances in Materials Engineering","volume":"30","issue":"5","pages":"501-504","doi":"10.5555/demo.2020.10","issn":["9992-1006"],"abstract":"We studied plasma spraying in ceramic coatings over 7 months. Compared with the control, fatigue life changed by 40%, and the change lasted to the end of the study. The results support further work on plasma spraying.","extra":{"citation":["Advances in Materials Engineering; Vol. 30 No. 5 (2020); 501-504"]}}', NULL, NULL);
INSERT INTO public.records VALUES (22, 'journals', 'oai:journals:15', 'live', '2024-03-01T12:00:00Z', 3, 11, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"A comparison of methods for measuring citation counts after faceted browsing in university libraries","language":"en","authors":[{"family":"Smith","given":"Peter"},{"family":"O''Brien","given":"Claire"},{"family":"Jensen","given":"Omar"},{"family":"Dubois","given":"Sofia"}],"date":"2013-06-01","container":"Journal of Information Studies","volume":"23","issue":"3","pages":"301-304","doi":"10.5555/demo.2013.13","issn":["9993-0005"],"abstract":"We studied faceted browsing in university libraries over 16 months. Compared with the control, citation counts changed by 23%, and the change lasted to the end of the study. The results support further work on faceted browsing.","extra":{"citation":["Journal of Information Studies; Vol. 23 No. 3 (2013); 301-304"]}}', NULL, NULL);
INSERT INTO public.records VALUES (23, 'journals', 'oai:journals:16', 'live', '2024-03-01T12:00:00Z', 3, 12, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"How query expansion changes cataloguing cost in rare book collections: a three-year study","language":"en","authors":[{"family":"Lindqvist","given":"Anna"},{"family":"García","given":"James"},{"family":"O''Brien","given":"Lucas"},{"family":"Costa","given":"Sofia"}],"date":"2015-10-01","container":"Journal of Information Studies","volume":"25","issue":"5","pages":"501-512","doi":"10.5555/demo.2015.14","issn":["9993-0005"],"abstract":"We studied query expansion in rare book collections over 24 months. Compared with the control, cataloguing cost changed by 10%, and the change lasted to the end of the study. The results support further work on query expansion.","extra":{"citation":["Journal of Information Studies; Vol. 25 No. 5 (2015); 501-512"]}}', NULL, NULL);
INSERT INTO public.records VALUES (24, 'journals', 'oai:journals:17', 'live', '2024-03-01T12:00:00Z', 3, 13, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"水中运动对夜班工人睡眠质量的影响","other_titles":[{"value":"Effects of aquatic exercise on sleep quality in night-shift workers"}],"language":"zh","authors":[{"family":"杨","given":"宇海"}],"date":"2023-06-01","container":"康复医学学报","volume":"33","issue":"3","pages":"301-304","doi":"10.5555/demo.2023.15","issn":["9991-0101"],"abstract":"目的：探讨水中运动对夜班工人睡眠质量的作用。方法：连续观察12个月，并设对照组。结果：与对照组相比，睡眠质量变化了10%。结论：水中运动值得进一步研究。","extra":{"citation":["康复医学学报; Vol. 33 No. 3 (2023); 301-304"]}}', NULL, NULL);
INSERT INTO public.records VALUES (25, 'library', 'L00014', 'live', '2026-12-24T23:45:55Z accessions-00000000000001.csv', 4, 1, '{"type":"patent","genre":"专利","title":"一种众包过程中检索准确率的监测装置及方法","authors":[{"family":"孙","given":"建志"},{"family":"胡","given":"志红"},{"family":"赵","given":"静军"}],"date":"2018-01-26","patent_number":"CN900000012A","application_date":"2017-05-15","applicants":["云岫大学"],"classification":["G25"]}', NULL, NULL);
INSERT INTO public.records VALUES (26, 'repository', 'oai:repository:1', 'live', '2024-03-01T12:00:00Z', 5, 1, '{"type":"article","genre":"Article","title":"CROP ROTATION AND ORGANIC CARBON IN APPLE ORCHARDS: A SYSTEMATIC REVIEW","language":"en","authors":[{"family":"Smith","given":"A."},{"family":"Costa","given":"E."}],"date":"2021","urls":["https://repository.example.org/1"],"abstract":"We studied crop rotation in apple orchards over 3 months. Compared with the control, organic carbon changed by 48%, and the change lasted to the end of the study. The results support further work on crop rotation.","keywords":["crop rotation","organic carbon","apple orchards"],"topics":["crop rotation","organic carbon","apple orchards"],"extra":{"date":["2023-11-05"]}}', '["it has no container"]', NULL);
INSERT INTO public.records VALUES (27, 'repository', 'oai:repository:3', 'live', '2024-03-01T12:00:00Z', 5, 2, '{"type":"article","genre":"Article","title":"滴灌条件下高寒草甸磷吸收的建模与分析","language":"zh","authors":[{"family":"郭","given":"玲军"},{"family":"李","given":"玲建"},{"family":"陈","given":"海"},{"family":"王","given":"华燕"},{"family":"李","given":"敏文"}],"date":"2011","urls":["https://repository.example.org/3"],"abstract":"目的：探讨滴灌对高寒草甸磷吸收的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，磷吸收变化了37%。结论：滴灌值得进一步研究。","keywords":["滴灌","磷吸收","高寒草甸"],"topics":["滴灌","磷吸收","高寒草甸"],"extra":{"date":["2023-11-05"]}}', '["it has no container"]', NULL);
INSERT INTO public.records VALUES (28, 'repository', 'oai:repository:4', 'live', '2024-03-01T12:00:00Z', 5, 3, '{"type":"article","genre":"Article","title":"离子注入对不锈钢晶粒尺寸的影响","language":"zh","authors":[{"family":"刘","given":"建"},{"family":"刘","given":"文红"}],"date":"2008","urls":["https://repository.example.org/4"],"abstract":"目的：探讨离子注入对不锈钢晶粒尺寸的作用。方法：连续观察27个月，并设对照组。结果：与对照组相比，晶粒尺寸变化了54%。结论：离子注入值得进一步研究。","keywords":["离子注入","晶粒尺寸","不锈钢"],"topics":["离子注入","晶粒尺寸","不锈钢"],"extra":{"date":["2023-11-05"]}}', '["it has no container"]', NULL);
INSERT INTO public.records VALUES (29, 'repository', 'oai:repository:5', 'live', '2024-03-01T12:00:00Z', 5, 4, '{"type":"article","genre":"Article","title":"春季运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇"},{"family":"王","given":"文伟"},{"family":"吴","given":"志"},{"family":"陈","given":"志"}],"date":"2016","urls":["https://repository.example.org/5"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","keywords":["水中运动","睡眠质量","运动员"],"topics":["水中运动","睡眠质量","运动员"],"extra":{"date":["2023-11-05"]}}', '["it has no container"]', NULL);
INSERT INTO public.records VALUES (30, 'repository', 'oai:repository:10', 'live', '2024-03-01T12:00:00Z', 5, 5, '{"type":"conference_paper","genre":"Conference Paper","title":"苹果园绿肥与根系生长关系的系统评价","language":"zh","authors":[{"family":"李","given":"欣"},{"family":"杨","given":"欣军"}],"date":"2023","urls":["https://repository.example.org/10"],"abstract":"目的：探讨绿肥对苹果园根系生长的作用。方法：连续观察9个月，并设对照组。结果：与对照组相比，根系生长变化了46%。结论：绿肥值得进一步研究。","keywords":["绿肥","根系生长","苹果园"],"topics":["绿肥","根系生长","苹果园"],"extra":{"date":["2023-11-05"]}}', NULL, NULL);
INSERT INTO public.records VALUES (8, 'chinese_index', 'ZH000013', 'live', '2026-12-24T23:45:56Z export-00000000000002.txt', 6, 2, '{"type":"article","genre":"Journal Article","title":"退火处理条件下陶瓷涂层硬度的建模与分析","language":"zh","authors":[{"family":"陈","given":"敏","other_names":["CHEN Min"],"affiliations":["青澜大学"]}],"affiliations":["青澜大学"],"date":"2021","container":"材料工程通报","volume":"31","issue":"1","pages":"101-106","issn":["9992-210X"],"abstract":"目的：探讨退火处理对陶瓷涂层硬度的作用。方法：连续观察10个月，并设对照组。结果：与对照组相比，硬度变化了56%。结论：退火处理值得进一步研究。","keywords":["退火处理","硬度","陶瓷涂层"],"classification":["TB3"],"institutions":[{"name":"青澜大学"}],"topics":["退火处理","硬度","陶瓷涂层"],"disciplines":["chemical engineering and materials"],"extra":{"AN":["ZH000013"]}}', NULL, NULL);
INSERT INTO public.records VALUES (31, 'chinese_index', 'ZH000005', 'live', '2026-12-24T23:45:56Z export-00000000000002.txt', 6, 1, '{"type":"article","genre":"Journal Article","title":"春季运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],"affiliations":["临溪大学"],"date":"2016","container":"康复医学通报","volume":"26","issue":"1","pages":"101-104","issn":["9991-2104"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果...","keywords":["水中运动","睡眠质量","运动员"],"classification":["R49"],"institutions":[{"name":"临溪大学"}],"topics":["水中运动","睡眠质量","运动员"],"disciplines":["medicine"],"extra":{"AN":["ZH000005"]}}', NULL, NULL);
INSERT INTO public.records VALUES (32, 'citation_index', 'CI000008', 'live', '2026-12-24T23:45:56Z week-00000000000002.ris', 7, 1, '{"type":"article","genre":"JOUR","title":"Effects of crop rotation on phosphorus uptake in coastal wetlands.","authors":[{"family":"Smith","given":"M.","affiliations":["University of Brackenford"]}],"affiliations":["University of Brackenford"],"funding":["Fenwold Innovation Fund (20226200)"],"date":"2022","container":"Jour Soil Scie","volume":"32","issue":"2","pages":"201-211","doi":"10.5555/demo.2022.7","issn":["9990-0009"],"keywords":["crop rotation","phosphorus uptake","coastal wetlands"],"institutions":[{"name":"University of Brackenford"}],"grants":[{"funder":"Fenwold Innovation Fund","number":"20226200"}],"topics":["crop rotation","phosphorus uptake","coastal wetlands"],"extra":{"AN":["CI000008"]}}', NULL, NULL);
INSERT INTO public.records VALUES (33, 'citation_index', 'CI000015', 'live', '2026-12-24T23:45:56Z week-00000000000002.ris', 7, 2, '{"type":"article","genre":"JOUR","title":"A comparison of methods for measuring citation counts after faceted browsing in university libraries.","authors":[{"family":"Smith","given":"P."},{"family":"O''Brien","given":"C."},{"family":"Jensen","given":"O."},{"family":"Dubois","given":"S."}],"affiliations":["University of Aldermere"],"date":"2013","container":"Jour Info Stud","volume":"23","issue":"3","pages":"301-304","doi":"10.5555/demo.2013.13","issn":["9993-0005"],"keywords":["faceted browsing","citation counts","university libraries"],"institutions":[{"name":"University of Aldermere"}],"topics":["faceted browsing","citation counts","university libraries"],"extra":{"AN":["CI000015"]}}', NULL, NULL);
INSERT INTO public.records VALUES (34, 'journals', 'oai:journals:13', 'live', '2024-03-04T12:00:00Z', 8, 1, '{"type":"article","genre":"info:eu-repo/semantics/article","title":"退火处理条件下陶瓷涂层硬度的建模与分析","other_titles":[{"value":"Modelling hardness in ceramic coatings under annealing"}],"language":"zh","authors":[{"family":"陈","given":"敏"}],"date":"2021-02-01","container":"材料工程通报","volume":"31","issue":"1","pages":"101-106","doi":"10.5555/demo.2021.11","issn":["9992-210X"],"abstract":"目的：探讨退火处理对陶瓷涂层硬度的作用。方法：连续观察10个月，并设对照组。结果：与对照组相比，硬度变化了56%。结论：退火处理值得进一步研究。","extra":{"citation":["材料工程通报; Vol. 31 No. 1 (2021); 101-106"]}}', NULL, NULL);


--
-- Data for Name: redirects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redirects VALUES (2, 1, 13, '2026-12-24 23:46:02.718812+00');


--
-- Data for Name: sheaf_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sheaf_version VALUES ('0010');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('chinese_index', '{"format":null,"encoding":"gb18030","identity":"provider","members":[],"deletions":[],"mapping":{},"text":null,"date_order":null,"checks":[],"review":false,"tolerance":0.5,"trust":0.8,"preferred_for":[],"distinct":false}', NULL);
INSERT INTO public.sources VALUES ('citation_index', '{"format":null,"encoding":null,"identity":"provider","members":[],"deletions":[],"mapping":{},"text":null,"date_order":null,"checks":[],"review":false,"tolerance":0.5,"trust":0.7,"preferred_for":[],"distinct":false}', NULL);
INSERT INTO public.sources VALUES ('journals', '{"format":null,"encoding":null,"identity":"provider","members":[],"deletions":[],"mapping":{},"text":null,"date_order":null,"checks":[],"review":false,"tolerance":0.5,"trust":0.9,"preferred_for":[],"distinct":false}', '{"scope":"1c194c396124ee2800711f47","dates":{"":"2024-03-06T02:00:00Z"}}');
INSERT INTO public.sources VALUES ('library', '{"format":null,"encoding":null,"identity":"provider","members":[],"deletions":[],"mapping":{},"text":null,"date_order":null,"checks":[],"review":false,"tolerance":0.5,"trust":0.8,"preferred_for":[],"distinct":false}', NULL);
INSERT INTO public.sources VALUES ('repository', '{"format":null,"encoding":null,"identity":"provider","members":[],"deletions":[],"mapping":{},"text":null,"date_order":null,"checks":[],"review":false,"tolerance":0.5,"trust":0.6,"preferred_for":[],"distinct":false}', '{"scope":"14f6b3a19eb421a001bbe542","dates":{"":"2024-03-06T02:00:00Z"}}');


--
-- Data for Name: suspicions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.suspicions VALUES (26, 'split', 36, 0.204, '["the same given name","1 coauthor in common"]');


--
-- Data for Name: tallied; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tallied VALUES (4, '[["discipline","medicine"],["gained","doi"],["improved",""],["institution","临溪大学"],["keyword","水中运动"],["keyword","睡眠质量"],["keyword","运动员"],["settled","date"],["shared","chinese_index journals"],["size","2"],["source","chinese_index"],["source","journals"],["type","article"],["year","2016"]]');
INSERT INTO public.tallied VALUES (5, '[["discipline","chemicalengineeringandmaterials"],["gained","doi"],["gained","other_titles"],["improved",""],["institution","望川大学"],["keyword","喷丸强化"],["keyword","导热性能"],["keyword","钛合金"],["settled","abstract"],["settled","date"],["shared","chinese_index journals"],["size","2"],["source","chinese_index"],["source","journals"],["type","article"],["year","2023"]]');
INSERT INTO public.tallied VALUES (6, '[["discipline","agriculture"],["gained","urls"],["improved",""],["institution","云岫大学"],["keyword","根系生长"],["keyword","绿肥"],["keyword","苹果园"],["settled","abstract"],["shared","chinese_index repository"],["size","2"],["source","chinese_index"],["source","repository"],["type","conferencepaper"],["year","2023"]]');
INSERT INTO public.tallied VALUES (7, '[["discipline","chemicalengineeringandmaterials"],["gained","doi"],["gained","other_titles"],["improved",""],["institution","云岫大学"],["keyword","导热性能"],["keyword","离子注入"],["keyword","钛合金"],["settled","abstract"],["settled","date"],["shared","chinese_index journals"],["size","2"],["source","chinese_index"],["source","journals"],["type","article"],["year","2013"]]');
INSERT INTO public.tallied VALUES (9, '[["gained","application_date"],["gained","classification"],["improved",""],["keyword","专利数据库"],["keyword","众包"],["keyword","检索准确率"],["shared","chinese_index library"],["size","2"],["source","chinese_index"],["source","library"],["type","patent"],["year","2018"]]');
INSERT INTO public.tallied VALUES (10, '[["discipline","medicine"],["gained","doi"],["gained","other_titles"],["improved",""],["institution","望川大学"],["keyword","夜班工人"],["keyword","水中运动"],["keyword","睡眠质量"],["settled","abstract"],["settled","date"],["shared","chinese_index journals"],["size","2"],["source","chinese_index"],["source","journals"],["type","article"],["year","2023"]]');
INSERT INTO public.tallied VALUES (11, '[["funder","fenwoldinnovationfund"],["gained","abstract"],["gained","doi"],["gained","language"],["gained","urls"],["improved",""],["institution","universityofdunhallow"],["keyword","appleorchards"],["keyword","croprotation"],["keyword","organiccarbon"],["settled","authors"],["settled","container"],["settled","date"],["shared","citation_index journals"],["shared","citation_index repository"],["shared","journals repository"],["size","3"],["source","citation_index"],["source","journals"],["source","repository"],["type","article"],["year","2021"]]');
INSERT INTO public.tallied VALUES (14, '[["only","journals"],["size","1"],["source","journals"],["type","article"],["year","2017"]]');
INSERT INTO public.tallied VALUES (12, '[["discipline","medicine"],["gained","doi"],["gained","urls"],["improved",""],["institution","临溪大学"],["keyword","水中运动"],["keyword","睡眠质量"],["keyword","运动员"],["settled","abstract"],["settled","date"],["shared","chinese_index journals"],["shared","chinese_index repository"],["shared","journals repository"],["size","3"],["source","chinese_index"],["source","journals"],["source","repository"],["type","article"],["year","2016"]]');
INSERT INTO public.tallied VALUES (13, '[["funder","fenwoldinnovationfund"],["gained","abstract"],["gained","language"],["improved",""],["institution","universityofbrackenford"],["keyword","coastalwetlands"],["keyword","croprotation"],["keyword","phosphorusuptake"],["settled","authors"],["settled","container"],["settled","date"],["shared","citation_index journals"],["size","2"],["source","citation_index"],["source","journals"],["type","article"],["year","2022"]]');
INSERT INTO public.tallied VALUES (8, '[["discipline","chemicalengineeringandmaterials"],["gained","doi"],["gained","other_titles"],["improved",""],["institution","青澜大学"],["keyword","硬度"],["keyword","退火处理"],["keyword","陶瓷涂层"],["settled","date"],["shared","chinese_index journals"],["size","2"],["source","chinese_index"],["source","journals"],["type","article"],["year","2021"]]');
INSERT INTO public.tallied VALUES (3, '[["discipline","chemicalengineeringandmaterials"],["funder","青澜市自然科学基金"],["gained","doi"],["gained","other_titles"],["gained","urls"],["improved",""],["institution","云岫大学"],["keyword","不锈钢"],["keyword","晶粒尺寸"],["keyword","离子注入"],["settled","abstract"],["settled","date"],["shared","chinese_index journals"],["shared","chinese_index repository"],["shared","journals repository"],["size","3"],["source","chinese_index"],["source","journals"],["source","repository"],["type","article"],["year","2008"]]');
INSERT INTO public.tallied VALUES (1, '[["discipline","chemicalengineeringandmaterials"],["gained","doi"],["gained","other_titles"],["gained","urls"],["improved",""],["institution","栖霞湾大学"],["keyword","滴灌"],["keyword","激光熔覆"],["keyword","疲劳寿命"],["keyword","磷吸收"],["keyword","钛合金"],["keyword","高寒草甸"],["settled","abstract"],["settled","authors"],["settled","container"],["settled","date"],["settled","issue"],["settled","pages"],["settled","title"],["settled","volume"],["shared","chinese_index journals"],["shared","chinese_index repository"],["shared","journals repository"],["size","3"],["source","chinese_index"],["source","journals"],["source","repository"],["type","article"],["year","2011"]]');
INSERT INTO public.tallied VALUES (18, '[["discipline","agriculture"],["institution","临溪大学"],["keyword","滴灌"],["keyword","磷吸收"],["keyword","高寒草甸"],["only","chinese_index"],["size","1"],["source","chinese_index"],["type","article"],["year","2011"]]');
INSERT INTO public.tallied VALUES (15, '[["only","journals"],["size","1"],["source","journals"],["type","article"],["year","2020"]]');
INSERT INTO public.tallied VALUES (16, '[["gained","abstract"],["gained","language"],["improved",""],["institution","universityofaldermere"],["keyword","citationcounts"],["keyword","facetedbrowsing"],["keyword","universitylibraries"],["settled","authors"],["settled","container"],["settled","date"],["shared","citation_index journals"],["size","2"],["source","citation_index"],["source","journals"],["type","article"],["year","2013"]]');
INSERT INTO public.tallied VALUES (17, '[["only","journals"],["size","1"],["source","journals"],["type","article"],["year","2015"]]');


--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tallies VALUES ('discipline', 'agriculture', 2);
INSERT INTO public.tallies VALUES ('discipline', 'chemicalengineeringandmaterials', 5);
INSERT INTO public.tallies VALUES ('funder', '青澜市自然科学基金', 1);
INSERT INTO public.tallies VALUES ('gained', 'application_date', 1);
INSERT INTO public.tallies VALUES ('gained', 'classification', 1);
INSERT INTO public.tallies VALUES ('gained', 'urls', 5);
INSERT INTO public.tallies VALUES ('institution', 'universityofdunhallow', 1);
INSERT INTO public.tallies VALUES ('institution', '云岫大学', 3);
INSERT INTO public.tallies VALUES ('institution', '望川大学', 2);
INSERT INTO public.tallies VALUES ('institution', '栖霞湾大学', 1);
INSERT INTO public.tallies VALUES ('institution', '青澜大学', 1);
INSERT INTO public.tallies VALUES ('keyword', 'appleorchards', 1);
INSERT INTO public.tallies VALUES ('keyword', 'organiccarbon', 1);
INSERT INTO public.tallies VALUES ('keyword', '不锈钢', 1);
INSERT INTO public.tallies VALUES ('keyword', '专利数据库', 1);
INSERT INTO public.tallies VALUES ('keyword', '众包', 1);
INSERT INTO public.tallies VALUES ('keyword', '喷丸强化', 1);
INSERT INTO public.tallies VALUES ('keyword', '夜班工人', 1);
INSERT INTO public.tallies VALUES ('keyword', '导热性能', 2);
INSERT INTO public.tallies VALUES ('keyword', '晶粒尺寸', 1);
INSERT INTO public.tallies VALUES ('keyword', '根系生长', 1);
INSERT INTO public.tallies VALUES ('keyword', '检索准确率', 1);
INSERT INTO public.tallies VALUES ('keyword', '水中运动', 3);
INSERT INTO public.tallies VALUES ('keyword', '激光熔覆', 1);
INSERT INTO public.tallies VALUES ('keyword', '疲劳寿命', 1);
INSERT INTO public.tallies VALUES ('keyword', '睡眠质量', 3);
INSERT INTO public.tallies VALUES ('keyword', '离子注入', 2);
INSERT INTO public.tallies VALUES ('keyword', '绿肥', 1);
INSERT INTO public.tallies VALUES ('keyword', '苹果园', 1);
INSERT INTO public.tallies VALUES ('keyword', '运动员', 2);
INSERT INTO public.tallies VALUES ('keyword', '钛合金', 3);
INSERT INTO public.tallies VALUES ('shared', 'chinese_index library', 1);
INSERT INTO public.tallies VALUES ('shared', 'citation_index repository', 1);
INSERT INTO public.tallies VALUES ('shared', 'journals repository', 4);
INSERT INTO public.tallies VALUES ('source', 'library', 1);
INSERT INTO public.tallies VALUES ('source', 'repository', 5);
INSERT INTO public.tallies VALUES ('type', 'conferencepaper', 1);
INSERT INTO public.tallies VALUES ('type', 'patent', 1);
INSERT INTO public.tallies VALUES ('year', '2008', 1);
INSERT INTO public.tallies VALUES ('year', '2013', 2);
INSERT INTO public.tallies VALUES ('year', '2016', 2);
INSERT INTO public.tallies VALUES ('year', '2017', 1);
INSERT INTO public.tallies VALUES ('year', '2018', 1);
INSERT INTO public.tallies VALUES ('year', '2020', 1);
INSERT INTO public.tallies VALUES ('year', '2021', 2);
INSERT INTO public.tallies VALUES ('year', '2022', 1);
INSERT INTO public.tallies VALUES ('year', '2023', 3);
INSERT INTO public.tallies VALUES ('discipline', 'medicine', 3);
INSERT INTO public.tallies VALUES ('funder', 'fenwoldinnovationfund', 2);
INSERT INTO public.tallies VALUES ('gained', 'abstract', 3);
INSERT INTO public.tallies VALUES ('gained', 'language', 3);
INSERT INTO public.tallies VALUES ('improved', '', 13);
INSERT INTO public.tallies VALUES ('institution', 'universityofaldermere', 1);
INSERT INTO public.tallies VALUES ('institution', 'universityofbrackenford', 1);
INSERT INTO public.tallies VALUES ('institution', '临溪大学', 3);
INSERT INTO public.tallies VALUES ('keyword', 'citationcounts', 1);
INSERT INTO public.tallies VALUES ('keyword', 'coastalwetlands', 1);
INSERT INTO public.tallies VALUES ('keyword', 'croprotation', 2);
INSERT INTO public.tallies VALUES ('keyword', 'facetedbrowsing', 1);
INSERT INTO public.tallies VALUES ('keyword', 'phosphorusuptake', 1);
INSERT INTO public.tallies VALUES ('keyword', 'universitylibraries', 1);
INSERT INTO public.tallies VALUES ('keyword', '硬度', 1);
INSERT INTO public.tallies VALUES ('keyword', '退火处理', 1);
INSERT INTO public.tallies VALUES ('keyword', '陶瓷涂层', 1);
INSERT INTO public.tallies VALUES ('only', 'journals', 3);
INSERT INTO public.tallies VALUES ('settled', 'date', 11);
INSERT INTO public.tallies VALUES ('shared', 'citation_index journals', 3);
INSERT INTO public.tallies VALUES ('source', 'chinese_index', 11);
INSERT INTO public.tallies VALUES ('source', 'citation_index', 3);
INSERT INTO public.tallies VALUES ('source', 'journals', 14);
INSERT INTO public.tallies VALUES ('keyword', '滴灌', 2);
INSERT INTO public.tallies VALUES ('keyword', '磷吸收', 2);
INSERT INTO public.tallies VALUES ('keyword', '高寒草甸', 2);
INSERT INTO public.tallies VALUES ('year', '2011', 2);
INSERT INTO public.tallies VALUES ('gained', 'doi', 9);
INSERT INTO public.tallies VALUES ('gained', 'other_titles', 6);
INSERT INTO public.tallies VALUES ('only', 'chinese_index', 1);
INSERT INTO public.tallies VALUES ('settled', 'abstract', 7);
INSERT INTO public.tallies VALUES ('settled', 'authors', 4);
INSERT INTO public.tallies VALUES ('settled', 'container', 4);
INSERT INTO public.tallies VALUES ('settled', 'issue', 1);
INSERT INTO public.tallies VALUES ('settled', 'pages', 1);
INSERT INTO public.tallies VALUES ('settled', 'title', 1);
INSERT INTO public.tallies VALUES ('settled', 'volume', 1);
INSERT INTO public.tallies VALUES ('shared', 'chinese_index journals', 8);
INSERT INTO public.tallies VALUES ('shared', 'chinese_index repository', 4);
INSERT INTO public.tallies VALUES ('size', '1', 4);
INSERT INTO public.tallies VALUES ('size', '2', 9);
INSERT INTO public.tallies VALUES ('size', '3', 4);
INSERT INTO public.tallies VALUES ('type', 'article', 15);
INSERT INTO public.tallies VALUES ('year', '2015', 1);


--
-- Data for Name: unread; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: venues; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.venues VALUES (3, 'Journal of Soil Science', 'journal', '["Jour Soil Scie"]', '["9990-0009"]', NULL, 3, 0, NULL, 8882374743022413);
INSERT INTO public.venues VALUES (4, '土壤科学年会', 'conference', '[]', '[]', NULL, 1, 0, NULL, 2254712853757485307);
INSERT INTO public.venues VALUES (5, '土壤科学通报', 'journal', '[]', '["9990-2109"]', NULL, 2, 0, NULL, 2197153957859325189);
INSERT INTO public.venues VALUES (6, '康复医学学报', 'journal', '[]', '["9991-0101"]', NULL, 1, 0, NULL, 1176964644242848061);
INSERT INTO public.venues VALUES (7, '康复医学通报', 'journal', '[]', '["9991-2104"]', NULL, 2, 0, NULL, 3001527756966521273);
INSERT INTO public.venues VALUES (8, '材料工程学报', 'journal', '[]', '["9992-0107"]', NULL, 2, 0, NULL, 3248024386076189697);
INSERT INTO public.venues VALUES (9, '材料工程进展', 'journal', '[]', '["9992-1103"]', NULL, 0, 0, NULL, 3307420530792696489);
INSERT INTO public.venues VALUES (10, '材料工程通报', 'journal', '[]', '["9992-210X"]', NULL, 2, 0, NULL, 1346739945420843603);
INSERT INTO public.venues VALUES (1, 'Advances in Materials Engineering', 'journal', '["Journal of Information Studies","Jour Info Stud"]', '["9992-1006","9993-0005"]', NULL, 3, 0, NULL, 659996035474749133);
INSERT INTO public.venues VALUES (2, 'Journal of Information Studies', 'journal', '["Jour Info Stud"]', '["9993-0005"]', NULL, 0, 1, 1, 1773335675193654269);


--
-- Data for Name: work_namings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.work_namings VALUES (1, 3307420530792696489, 0, 2555884742092992308);
INSERT INTO public.work_namings VALUES (1, 2197153957859325189, 1, 2555884742092992308);
INSERT INTO public.work_namings VALUES (3, 1346739945420843603, 1, 3);
INSERT INTO public.work_namings VALUES (4, 3001527756966521273, 1, 359985784348603808);
INSERT INTO public.work_namings VALUES (5, 3248024386076189697, 1, 806113709773604025);
INSERT INTO public.work_namings VALUES (6, 2254712853757485307, 1, -4865008268574506302);
INSERT INTO public.work_namings VALUES (7, 3248024386076189697, 1, -7945380677327803870);
INSERT INTO public.work_namings VALUES (8, 1346739945420843603, 1, 7229926772944272011);
INSERT INTO public.work_namings VALUES (10, 1176964644242848061, 1, -7395242647173382101);
INSERT INTO public.work_namings VALUES (11, 8882374743022413, 0, -6335818781992627206);
INSERT INTO public.work_namings VALUES (11, 851198214775924247, 1, -6335818781992627206);
INSERT INTO public.work_namings VALUES (12, 3001527756966521273, 1, -4277811250254960572);
INSERT INTO public.work_namings VALUES (13, 8882374743022413, 0, -6569712313844016757);
INSERT INTO public.work_namings VALUES (13, 851198214775924247, 1, -6569712313844016757);
INSERT INTO public.work_namings VALUES (14, 851198214775924247, 1, -1418614772653724343);
INSERT INTO public.work_namings VALUES (15, 659996035474749133, 1, -9203936525637268618);
INSERT INTO public.work_namings VALUES (16, 1773335675193654269, 0, -2452627397709762619);
INSERT INTO public.work_namings VALUES (16, 2596100865827952111, 1, -2452627397709762619);
INSERT INTO public.work_namings VALUES (17, 2596100865827952111, 1, -8192847926610463793);
INSERT INTO public.work_namings VALUES (18, 2197153957859325189, 1, 2555884742092992308);


--
-- Data for Name: works; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.works VALUES (4, 'article', '秋冬运动员水中运动后睡眠质量测定方法的比较', 2016, '康复医学通报', '10.5555/demo.2016.5a', '{"type":"article","title":"秋冬运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],"affiliations":["临溪大学"],"date":"2016-02-01","container":"康复医学通报","volume":"26","issue":"1","pages":"1001-1007","doi":"10.5555/demo.2016.5a","issn":["9991-2104"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","keywords":["水中运动","睡眠质量","运动员"],"classification":["R49"],"institutions":[{"name":"临溪大学"}],"topics":["水中运动","睡眠质量","运动员"],"disciplines":["medicine"]}', '4ce7fb85994208eb78307af0', '2026-12-24 23:45:56.172197+00');
INSERT INTO public.works VALUES (5, 'article', '喷丸强化条件下钛合金导热性能的建模与分析', 2023, '材料工程学报', '10.5555/demo.2023.6', '{"type":"article","title":"喷丸强化条件下钛合金导热性能的建模与分析","other_titles":[{"value":"Modelling thermal conductivity in titanium alloys under shot peening"}],"language":"zh","authors":[{"family":"王","given":"红","other_names":["WANG Hong"]},{"family":"刘","given":"红","other_names":["LIU Hong"]},{"family":"杨","given":"文晓","other_names":["YANG Wenxiao"]}],"affiliations":["望川大学"],"date":"2023-08-01","container":"材料工程学报","volume":"33","issue":"4","pages":"401-408","doi":"10.5555/demo.2023.6","issn":["9992-0107"],"abstract":"目的：探讨喷丸强化对钛合金导热性能的作用。方法：连续观察33个月，并设对照组。结果：与对照组相比，导热性能变化了11%。结论：喷丸强化值得进一步研究。","keywords":["喷丸强化","导热性能","钛合金"],"classification":["TB3"],"institutions":[{"name":"望川大学"}],"topics":["喷丸强化","导热性能","钛合金"],"disciplines":["chemical engineering and materials"]}', 'f770b3fb580614ac004c916c', '2026-12-24 23:45:56.172238+00');
INSERT INTO public.works VALUES (6, 'conference_paper', '苹果园绿肥与根系生长关系的系统评价', 2023, '2023年土壤科学年会论文集', NULL, '{"type":"conference_paper","title":"苹果园绿肥与根系生长关系的系统评价","language":"zh","authors":[{"family":"李","given":"欣","other_names":["LI Xin"]},{"family":"杨","given":"欣军","other_names":["YANG Xinjun"]}],"affiliations":["云岫大学"],"date":"2023","container":"2023年土壤科学年会论文集","pages":"1-9","conference_place":"云岫","urls":["https://repository.example.org/10"],"abstract":"目的：探讨绿肥对苹果园根系生长的作用。方法：连续观察9个月，并设对照组。结果：与对照组相比，根系生长变化了46%。结论：绿肥值得进一步研究。","keywords":["绿肥","根系生长","苹果园"],"classification":["S15"],"institutions":[{"name":"云岫大学"}],"topics":["绿肥","根系生长","苹果园"],"disciplines":["agriculture"]}', '865cdb277fe289f77e810a60', '2026-12-24 23:45:56.172282+00');
INSERT INTO public.works VALUES (18, 'article', '滴灌条件下高寒草甸磷吸收的建模与分析', 2011, '土壤科学通报', NULL, '{"type":"article","title":"滴灌条件下高寒草甸磷吸收的建模与分析","language":"zh","authors":[{"family":"郭","given":"玲军","other_names":["GUO Lingjun"]},{"family":"李","given":"玲建","other_names":["LI Lingjian"]},{"family":"陈","given":"海","other_names":["CHEN Hai"]},{"family":"王","given":"华燕","other_names":["WANG Huayan"]},{"family":"李","given":"敏文","other_names":["LI Minwen"]}],"affiliations":["临溪大学"],"date":"2011","container":"土壤科学通报","volume":"21","issue":"3","pages":"301-310","issn":["9990-2109"],"abstract":"目的：探讨滴灌对高寒草甸磷吸收的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，磷吸收变化了37%。结论：滴灌值得进一步研究。","keywords":["滴灌","磷吸收","高寒草甸"],"classification":["S15"],"institutions":[{"name":"临溪大学"}],"topics":["滴灌","磷吸收","高寒草甸"],"disciplines":["agriculture"]}', 'a1cff885109ec141de6b8fd5', '2026-12-24 23:45:58.571564+00');
INSERT INTO public.works VALUES (7, 'article', '离子注入条件下钛合金导热性能的建模与分析', 2013, '材料工程学报', '10.5555/demo.2013.9', '{"type":"article","title":"离子注入条件下钛合金导热性能的建模与分析","other_titles":[{"value":"Modelling thermal conductivity in titanium alloys under ion implantation"}],"language":"zh","authors":[{"family":"周","given":"华军","other_names":["ZHOU Huajun"]},{"family":"王","given":"建","other_names":["WANG Jian"]},{"family":"郭","given":"志海","other_names":["GUO Zhihai"]},{"family":"周","given":"敏","other_names":["ZHOU Min"]},{"family":"黄","given":"磊","other_names":["HUANG Lei"]}],"affiliations":["云岫大学"],"date":"2013-06-01","container":"材料工程学报","volume":"23","issue":"3","pages":"301-312","doi":"10.5555/demo.2013.9","issn":["9992-0107"],"abstract":"目的：探讨离子注入对钛合金导热性能的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，导热性能变化了38%。结论：离子注入值得进一步研究。","keywords":["离子注入","导热性能","钛合金"],"classification":["TB3"],"institutions":[{"name":"云岫大学"}],"topics":["离子注入","导热性能","钛合金"],"disciplines":["chemical engineering and materials"]}', '0abb7db96537e387a3812660', '2026-12-24 23:45:56.172375+00');
INSERT INTO public.works VALUES (9, 'patent', '一种众包过程中检索准确率的监测装置及方法', 2018, NULL, NULL, '{"type":"patent","title":"一种众包过程中检索准确率的监测装置及方法","language":"zh","authors":[{"family":"孙","given":"建志","other_names":["SUN Jianzhi"]},{"family":"胡","given":"志红","other_names":["HU Zhihong"]},{"family":"赵","given":"静军","other_names":["ZHAO Jingjun"]}],"date":"2018-01-26","patent_number":"CN900000012A","application_date":"2017-05-15","applicants":["云岫大学"],"abstract":"目的：探讨众包对专利数据库检索准确率的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，检索准确率变化了5%。结论：众包值得进一步研究。","keywords":["众包","检索准确率","专利数据库"],"classification":["G25"],"topics":["众包","检索准确率","专利数据库"]}', 'ec32880c2c2cd6679b5cb57b', '2026-12-24 23:45:56.172484+00');
INSERT INTO public.works VALUES (10, 'article', '水中运动对夜班工人睡眠质量的影响', 2023, '康复医学学报', '10.5555/demo.2023.15', '{"type":"article","title":"水中运动对夜班工人睡眠质量的影响","other_titles":[{"value":"Effects of aquatic exercise on sleep quality in night-shift workers"}],"language":"zh","authors":[{"family":"杨","given":"宇海","other_names":["YANG Yuhai"],"affiliations":["望川大学"]}],"affiliations":["望川大学"],"date":"2023-06-01","container":"康复医学学报","volume":"33","issue":"3","pages":"301-304","doi":"10.5555/demo.2023.15","issn":["9991-0101"],"abstract":"目的：探讨水中运动对夜班工人睡眠质量的作用。方法：连续观察12个月，并设对照组。结果：与对照组相比，睡眠质量变化了10%。结论：水中运动值得进一步研究。","keywords":["水中运动","睡眠质量","夜班工人"],"classification":["R49"],"institutions":[{"name":"望川大学"}],"topics":["水中运动","睡眠质量","夜班工人"],"disciplines":["medicine"]}', 'a085fab9ee69af24a5e7db67', '2026-12-24 23:45:56.17252+00');
INSERT INTO public.works VALUES (11, 'article', 'Crop rotation and organic carbon in apple orchards: a systematic review', 2021, 'Journal of Soil Science', '10.5555/demo.2021.1', '{"type":"article","title":"Crop rotation and organic carbon in apple orchards: a systematic review","language":"en","authors":[{"family":"Smith","given":"Anna"},{"family":"Costa","given":"Elena"}],"affiliations":["University of Dunhallow"],"funding":["Fenwold Innovation Fund (20212033)"],"date":"2021-12-01","container":"Journal of Soil Science","volume":"31","issue":"6","pages":"601-606","doi":"10.5555/demo.2021.1","issn":["9990-0009"],"urls":["https://repository.example.org/1"],"abstract":"We studied crop rotation in apple orchards over 3 months. Compared with the control, organic carbon changed by 48%, and the change lasted to the end of the study. The results support further work on crop rotation.","keywords":["crop rotation","organic carbon","apple orchards"],"institutions":[{"name":"University of Dunhallow"}],"grants":[{"funder":"Fenwold Innovation Fund","number":"20212033"}],"topics":["crop rotation","organic carbon","apple orchards"]}', '83dadb31d9883e91b8a97895', '2026-12-24 23:45:56.172568+00');
INSERT INTO public.works VALUES (14, 'article', 'Effects of nitrogen fertiliser on phosphorus uptake in coastal wetlands', 2017, 'Journal of Soil Science', '10.5555/demo.2017.8', '{"type":"article","title":"Effects of nitrogen fertiliser on phosphorus uptake in coastal wetlands","language":"en","authors":[{"family":"Smith","given":"Peter"},{"family":"Moreau","given":"Sofia"},{"family":"Smith","given":"David"}],"date":"2017-10-01","container":"Journal of Soil Science","volume":"27","issue":"5","pages":"501-507","doi":"10.5555/demo.2017.8","issn":["9990-0009"],"abstract":"We studied nitrogen fertiliser in coastal wetlands over 22 months. Compared with the control, phosphorus uptake changed by 51%, and the change lasted to the end of the study. The results support further work on nitrogen fertiliser."}', 'dcb8cc1595828e280525c5ce', '2026-12-24 23:45:56.172657+00');
INSERT INTO public.works VALUES (15, 'article', 'How plasma spraying changes fatigue life in ceramic coatings: a three-year study', 2020, 'Advances in Materials Engineering', '10.5555/demo.2020.10', '{"type":"article","title":"How plasma spraying changes fatigue life in ceramic coatings: a three-year study","language":"en","authors":[{"family":"Rossi","given":"David"},{"family":"García","given":"Elena"},{"family":"Smith","given":"Maria"},{"family":"Tanaka","given":"James"},{"family":"Smith","given":"Lucas"}],"date":"2020-10-01","container":"Advances in Materials Engineering","volume":"30","issue":"5","pages":"501-504","doi":"10.5555/demo.2020.10","issn":["9992-1006"],"abstract":"We studied plasma spraying in ceramic coatings over 7 months. Compared with the control, fatigue life changed by 40%, and the change lasted to the end of the study. The results support further work on plasma spraying."}', '9cb6040a84e69513ebf62fcb', '2026-12-24 23:45:56.172686+00');
INSERT INTO public.works VALUES (17, 'article', 'How query expansion changes cataloguing cost in rare book collections: a three-year study', 2015, 'Journal of Information Studies', '10.5555/demo.2015.14', '{"type":"article","title":"How query expansion changes cataloguing cost in rare book collections: a three-year study","language":"en","authors":[{"family":"Lindqvist","given":"Anna"},{"family":"García","given":"James"},{"family":"O''Brien","given":"Lucas"},{"family":"Costa","given":"Sofia"}],"date":"2015-10-01","container":"Journal of Information Studies","volume":"25","issue":"5","pages":"501-512","doi":"10.5555/demo.2015.14","issn":["9993-0005"],"abstract":"We studied query expansion in rare book collections over 24 months. Compared with the control, cataloguing cost changed by 10%, and the change lasted to the end of the study. The results support further work on query expansion."}', '9486f4b2ed6cedee1f8b50bc', '2026-12-24 23:45:56.17273+00');
INSERT INTO public.works VALUES (8, 'article', '退火处理条件下陶瓷涂层硬度的建模与分析', 2021, '材料工程通报', '10.5555/demo.2021.11', '{"type":"article","title":"退火处理条件下陶瓷涂层硬度的建模与分析","other_titles":[{"value":"Modelling hardness in ceramic coatings under annealing"}],"language":"zh","authors":[{"family":"陈","given":"敏","other_names":["CHEN Min"],"affiliations":["青澜大学"]}],"affiliations":["青澜大学"],"date":"2021-02-01","container":"材料工程通报","volume":"31","issue":"1","pages":"101-106","doi":"10.5555/demo.2021.11","issn":["9992-210X"],"abstract":"目的：探讨退火处理对陶瓷涂层硬度的作用。方法：连续观察10个月，并设对照组。结果：与对照组相比，硬度变化了56%。结论：退火处理值得进一步研究。","keywords":["退火处理","硬度","陶瓷涂层"],"classification":["TB3"],"institutions":[{"name":"青澜大学"}],"topics":["退火处理","硬度","陶瓷涂层"],"disciplines":["chemical engineering and materials"]}', 'aca58951468c5d1ab1c2eadf', '2026-12-24 23:45:56.983524+00');
INSERT INTO public.works VALUES (12, 'article', '春季运动员水中运动后睡眠质量测定方法的比较', 2016, '康复医学通报', '10.5555/demo.2016.5', '{"type":"article","title":"春季运动员水中运动后睡眠质量测定方法的比较","language":"zh","authors":[{"family":"张","given":"华宇","other_names":["ZHANG Huayu"]},{"family":"王","given":"文伟","other_names":["WANG Wenwei"]},{"family":"吴","given":"志","other_names":["WU Zhi"]},{"family":"陈","given":"志","other_names":["CHEN Zhi"]}],"affiliations":["临溪大学"],"date":"2016-02-01","container":"康复医学通报","volume":"26","issue":"1","pages":"101-104","doi":"10.5555/demo.2016.5","issn":["9991-2104"],"urls":["https://repository.example.org/5"],"abstract":"目的：探讨水中运动对运动员睡眠质量的作用。方法：连续观察5个月，并设对照组。结果：与对照组相比，睡眠质量变化了57%。结论：水中运动值得进一步研究。","keywords":["水中运动","睡眠质量","运动员"],"classification":["R49"],"institutions":[{"name":"临溪大学"}],"topics":["水中运动","睡眠质量","运动员"],"disciplines":["medicine"]}', '8c1e58a67933003257595436', '2026-12-24 23:45:56.983317+00');
INSERT INTO public.works VALUES (13, 'article', 'Effects of crop rotation on phosphorus uptake in coastal wetlands', 2022, 'Journal of Soil Science', '10.5555/demo.2022.7', '{"type":"article","title":"Effects of crop rotation on phosphorus uptake in coastal wetlands","language":"en","authors":[{"family":"Smith","given":"Maria","affiliations":["University of Brackenford"]}],"affiliations":["University of Brackenford"],"funding":["Fenwold Innovation Fund (20226200)"],"date":"2022-04-01","container":"Journal of Soil Science","volume":"32","issue":"2","pages":"201-211","doi":"10.5555/demo.2022.7","issn":["9990-0009"],"abstract":"We studied crop rotation in coastal wetlands over 35 months. Compared with the control, phosphorus uptake changed by 47%, and the change lasted to the end of the study. The results support further work on crop rotation.","keywords":["crop rotation","phosphorus uptake","coastal wetlands"],"institutions":[{"name":"University of Brackenford"}],"grants":[{"funder":"Fenwold Innovation Fund","number":"20226200"}],"topics":["crop rotation","phosphorus uptake","coastal wetlands"]}', '6fbf4a54a71ed0436b5078fe', '2026-12-24 23:45:56.983406+00');
INSERT INTO public.works VALUES (16, 'article', 'A comparison of methods for measuring citation counts after faceted browsing in university libraries', 2013, 'Journal of Information Studies', '10.5555/demo.2013.13', '{"type":"article","title":"A comparison of methods for measuring citation counts after faceted browsing in university libraries","language":"en","authors":[{"family":"Smith","given":"Peter"},{"family":"O''Brien","given":"Claire"},{"family":"Jensen","given":"Omar"},{"family":"Dubois","given":"Sofia"}],"affiliations":["University of Aldermere"],"date":"2013-06-01","container":"Journal of Information Studies","volume":"23","issue":"3","pages":"301-304","doi":"10.5555/demo.2013.13","issn":["9993-0005"],"abstract":"We studied faceted browsing in university libraries over 16 months. Compared with the control, citation counts changed by 23%, and the change lasted to the end of the study. The results support further work on faceted browsing.","keywords":["faceted browsing","citation counts","university libraries"],"institutions":[{"name":"University of Aldermere"}],"topics":["faceted browsing","citation counts","university libraries"]}', '49d7525cd219ce1b4277a88b', '2026-12-24 23:45:56.983464+00');
INSERT INTO public.works VALUES (3, 'article', 'An overridden title', 2008, '材料工程通报', '10.5555/demo.2008.4', '{"type":"article","title":"An overridden title","other_titles":[{"value":"Effects of ion implantation on grain size in stainless steel"}],"language":"zh","authors":[{"family":"刘","given":"建","other_names":["LIU Jian"]},{"family":"刘","given":"文红","other_names":["LIU Wenhong"]}],"affiliations":["云岫大学"],"funding":["青澜市自然科学基金 (20087386)"],"date":"2008-12-01","container":"材料工程通报","volume":"18","issue":"6","pages":"601-611","doi":"10.5555/demo.2008.4","issn":["9992-210X"],"urls":["https://repository.example.org/4"],"abstract":"目的：探讨离子注入对不锈钢晶粒尺寸的作用。方法：连续观察27个月，并设对照组。结果：与对照组相比，晶粒尺寸变化了54%。结论：离子注入值得进一步研究。","keywords":["离子注入","晶粒尺寸","不锈钢"],"classification":["TB3"],"institutions":[{"name":"云岫大学"}],"grants":[{"funder":"青澜市自然科学基金","number":"20087386"}],"topics":["离子注入","晶粒尺寸","不锈钢"],"disciplines":["chemical engineering and materials"]}', '182233bb64c61ec6b86d5600', '2026-12-24 23:46:00.622824+00');
INSERT INTO public.works VALUES (1, 'article', '滴灌条件下高寒草甸磷吸收的建模与分析', 2011, '土壤科学通报', '10.5555/demo.2011.3', '{"type":"article","title":"滴灌条件下高寒草甸磷吸收的建模与分析","other_titles":[{"value":"Modelling phosphorus uptake in alpine meadows under drip irrigation"}],"language":"zh","authors":[{"family":"郭","given":"玲军"},{"family":"李","given":"玲建"},{"family":"陈","given":"海"},{"family":"王","given":"华燕"},{"family":"李","given":"敏文"}],"affiliations":["栖霞湾大学"],"date":"2011-06-01","container":"土壤科学通报","volume":"21","issue":"3","pages":"301-310","doi":"10.5555/demo.2011.3","issn":["9990-2109","9992-1103"],"urls":["https://repository.example.org/3"],"abstract":"目的：探讨滴灌对高寒草甸磷吸收的作用。方法：连续观察13个月，并设对照组。结果：与对照组相比，磷吸收变化了37%。结论：滴灌值得进一步研究。","keywords":["激光熔覆","疲劳寿命","钛合金","滴灌","磷吸收","高寒草甸"],"classification":["TB3"],"institutions":[{"name":"栖霞湾大学"}],"topics":["激光熔覆","疲劳寿命","钛合金","滴灌","磷吸收","高寒草甸"],"disciplines":["chemical engineering and materials"]}', '47c4cb23968bbcc8d4016212', '2026-12-24 23:46:02.968725+00');


--
-- Name: arrivals_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.arrivals_id_seq', 35, true);


--
-- Name: decisions_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.decisions_id_seq', 5, true);


--
-- Name: deliveries_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.deliveries_id_seq', 8, true);


--
-- Name: pulls_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.pulls_id_seq', 10, true);


--
-- Name: records_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.records_id_seq', 34, true);


--
-- Name: fulltext fulltext_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fulltext
    ADD CONSTRAINT fulltext_pkey PRIMARY KEY (work_id);


--
-- Name: alerts pk_alerts; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT pk_alerts PRIMARY KEY (destination, subject, kind);


--
-- Name: arrivals pk_arrivals; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.arrivals
    ADD CONSTRAINT pk_arrivals PRIMARY KEY (id);


--
-- Name: batches pk_batches; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT pk_batches PRIMARY KEY (pull_id);


--
-- Name: block_keys pk_block_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.block_keys
    ADD CONSTRAINT pk_block_keys PRIMARY KEY (key, record_id);


--
-- Name: bylines pk_bylines; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bylines
    ADD CONSTRAINT pk_bylines PRIMARY KEY (work_id);


--
-- Name: changes pk_changes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT pk_changes PRIMARY KEY (work_id);


--
-- Name: common_articles pk_common_articles; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.common_articles
    ADD CONSTRAINT pk_common_articles PRIMARY KEY (naming_id, other_id);


--
-- Name: crowded_keys pk_crowded_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.crowded_keys
    ADD CONSTRAINT pk_crowded_keys PRIMARY KEY (key);


--
-- Name: decision_blocks pk_decision_blocks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.decision_blocks
    ADD CONSTRAINT pk_decision_blocks PRIMARY KEY (block, decision_id);


--
-- Name: decision_records pk_decision_records; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.decision_records
    ADD CONSTRAINT pk_decision_records PRIMARY KEY (decision_id, rank);


--
-- Name: decisions pk_decisions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.decisions
    ADD CONSTRAINT pk_decisions PRIMARY KEY (id);


--
-- Name: deliveries pk_deliveries; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT pk_deliveries PRIMARY KEY (id);


--
-- Name: delivery_chunks pk_delivery_chunks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.delivery_chunks
    ADD CONSTRAINT pk_delivery_chunks PRIMARY KEY (delivery_id, number);


--
-- Name: facets pk_facets; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.facets
    ADD CONSTRAINT pk_facets PRIMARY KEY (kind, key, work_id);


--
-- Name: hosts pk_hosts; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.hosts
    ADD CONSTRAINT pk_hosts PRIMARY KEY (name);


--
-- Name: listed_namings pk_listed_namings; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listed_namings
    ADD CONSTRAINT pk_listed_namings PRIMARY KEY (naming_id, decision_id);


--
-- Name: lost_values pk_lost_values; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.lost_values
    ADD CONSTRAINT pk_lost_values PRIMARY KEY (work_id, field, rank);


--
-- Name: matches pk_matches; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.matches
    ADD CONSTRAINT pk_matches PRIMARY KEY (record_id, other_id);


--
-- Name: members pk_members; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT pk_members PRIMARY KEY (record_id);


--
-- Name: mentions pk_mentions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mentions
    ADD CONSTRAINT pk_mentions PRIMARY KEY (work_id, "position");


--
-- Name: naming_keys pk_naming_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.naming_keys
    ADD CONSTRAINT pk_naming_keys PRIMARY KEY (key, naming_id);


--
-- Name: namings pk_namings; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.namings
    ADD CONSTRAINT pk_namings PRIMARY KEY (id);


--
-- Name: notes pk_notes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notes
    ADD CONSTRAINT pk_notes PRIMARY KEY (source, key);


--
-- Name: pending pk_pending; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending
    ADD CONSTRAINT pk_pending PRIMARY KEY (step, id);


--
-- Name: person_keys pk_person_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.person_keys
    ADD CONSTRAINT pk_person_keys PRIMARY KEY (key, person_id);


--
-- Name: persons pk_persons; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.persons
    ADD CONSTRAINT pk_persons PRIMARY KEY (id);


--
-- Name: profiles pk_profiles; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.profiles
    ADD CONSTRAINT pk_profiles PRIMARY KEY (source, pull_id, type, field);


--
-- Name: provenance pk_provenance; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.provenance
    ADD CONSTRAINT pk_provenance PRIMARY KEY (work_id, field, rank);


--
-- Name: pulls pk_pulls; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pulls
    ADD CONSTRAINT pk_pulls PRIMARY KEY (id);


--
-- Name: quarantine pk_quarantine; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.quarantine
    ADD CONSTRAINT pk_quarantine PRIMARY KEY (record_id);


--
-- Name: record_keys pk_record_keys; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.record_keys
    ADD CONSTRAINT pk_record_keys PRIMARY KEY (record_id);


--
-- Name: records pk_records; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.records
    ADD CONSTRAINT pk_records PRIMARY KEY (id);


--
-- Name: redirects pk_redirects; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.redirects
    ADD CONSTRAINT pk_redirects PRIMARY KEY (work_id);


--
-- Name: sources pk_sources; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT pk_sources PRIMARY KEY (name);


--
-- Name: suspicions pk_suspicions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.suspicions
    ADD CONSTRAINT pk_suspicions PRIMARY KEY (person_id, kind, other_id);


--
-- Name: tallied pk_tallied; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallied
    ADD CONSTRAINT pk_tallied PRIMARY KEY (work_id);


--
-- Name: tallies pk_tallies; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT pk_tallies PRIMARY KEY (kind, key);


--
-- Name: unread pk_unread; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.unread
    ADD CONSTRAINT pk_unread PRIMARY KEY (delivery_id);


--
-- Name: venues pk_venues; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.venues
    ADD CONSTRAINT pk_venues PRIMARY KEY (id);


--
-- Name: work_namings pk_work_namings; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.work_namings
    ADD CONSTRAINT pk_work_namings PRIMARY KEY (work_id, naming_id);


--
-- Name: works pk_works; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.works
    ADD CONSTRAINT pk_works PRIMARY KEY (id);


--
-- Name: sheaf_version sheaf_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sheaf_version
    ADD CONSTRAINT sheaf_version_pkc PRIMARY KEY (version_num);


--
-- Name: records uq_records_source; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.records
    ADD CONSTRAINT uq_records_source UNIQUE (source, source_id);


--
-- Name: ix_batches_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_batches_due ON public.batches USING btree (due);


--
-- Name: ix_batches_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_batches_source ON public.batches USING btree (source, pull_id);


--
-- Name: ix_changes_changed_at; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_changes_changed_at ON public.changes USING btree (changed_at);


--
-- Name: ix_decision_blocks_decision_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_decision_blocks_decision_id ON public.decision_blocks USING btree (decision_id);


--
-- Name: ix_decision_records_record_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_decision_records_record_id ON public.decision_records USING btree (record_id);


--
-- Name: ix_decisions_subject; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_decisions_subject ON public.decisions USING btree (subject);


--
-- Name: ix_deliveries_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_deliveries_source ON public.deliveries USING btree (source, name_digest);


--
-- Name: ix_deliveries_unreadable; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_deliveries_unreadable ON public.deliveries USING btree (source) WHERE (error IS NOT NULL);


--
-- Name: ix_facets_work_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_facets_work_id ON public.facets USING btree (work_id);


--
-- Name: ix_fulltext_words; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_fulltext_words ON public.fulltext USING gin (words);


--
-- Name: ix_listed_namings_decision_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_listed_namings_decision_id ON public.listed_namings USING btree (decision_id);


--
-- Name: ix_matches_other_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_matches_other_id ON public.matches USING btree (other_id);


--
-- Name: ix_members_work_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_members_work_id ON public.members USING btree (work_id);


--
-- Name: ix_mentions_block; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_mentions_block ON public.mentions USING btree (block);


--
-- Name: ix_mentions_bridge; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_mentions_bridge ON public.mentions USING btree (bridge) WHERE (bridge IS NOT NULL);


--
-- Name: ix_mentions_person_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_mentions_person_id ON public.mentions USING btree (person_id);


--
-- Name: ix_namings_venue_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_namings_venue_id ON public.namings USING btree (venue_id);


--
-- Name: ix_person_keys_person_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_person_keys_person_id ON public.person_keys USING btree (person_id);


--
-- Name: ix_persons_block; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_persons_block ON public.persons USING btree (block);


--
-- Name: ix_pulls_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_pulls_source ON public.pulls USING btree (source, id);


--
-- Name: ix_quarantine_delivery_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_quarantine_delivery_id ON public.quarantine USING btree (delivery_id);


--
-- Name: ix_records_delivery_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_records_delivery_id ON public.records USING btree (delivery_id, "position");


--
-- Name: ix_records_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_records_source ON public.records USING btree (source, status);


--
-- Name: ix_redirects_record_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_redirects_record_id ON public.redirects USING btree (record_id);


--
-- Name: ix_redirects_target_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_redirects_target_id ON public.redirects USING btree (target_id);


--
-- Name: ix_suspicions_other_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_suspicions_other_id ON public.suspicions USING btree (other_id);


--
-- Name: ix_suspicions_score; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_suspicions_score ON public.suspicions USING btree (score);


--
-- Name: ix_tallies_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tallies_kind ON public.tallies USING btree (kind, works, key);


--
-- Name: ix_venues_anchor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_venues_anchor ON public.venues USING btree (anchor);


--
-- Name: ix_work_namings_article; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_work_namings_article ON public.work_namings USING btree (article);


--
-- Name: ix_work_namings_naming_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_work_namings_naming_id ON public.work_namings USING btree (naming_id, is_main);


--
-- Name: ix_works_doi; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_works_doi ON public.works USING btree (doi);


--
-- Name: deliveries fk_deliveries_pull_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT fk_deliveries_pull_id FOREIGN KEY (pull_id) REFERENCES public.pulls(id);


--
-- Name: deliveries fk_deliveries_source; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT fk_deliveries_source FOREIGN KEY (source) REFERENCES public.sources(name);


--
-- Name: delivery_chunks fk_delivery_chunks_delivery_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.delivery_chunks
    ADD CONSTRAINT fk_delivery_chunks_delivery_id FOREIGN KEY (delivery_id) REFERENCES public.deliveries(id);


--
-- Name: members fk_members_record_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT fk_members_record_id FOREIGN KEY (record_id) REFERENCES public.records(id);


--
-- Name: pulls fk_pulls_source; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pulls
    ADD CONSTRAINT fk_pulls_source FOREIGN KEY (source) REFERENCES public.sources(name);


--
-- Name: quarantine fk_quarantine_record_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.quarantine
    ADD CONSTRAINT fk_quarantine_record_id FOREIGN KEY (record_id) REFERENCES public.records(id);


--
-- Name: unread fk_unread_delivery_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.unread
    ADD CONSTRAINT fk_unread_delivery_id FOREIGN KEY (delivery_id) REFERENCES public.deliveries(id);


--
-- PostgreSQL database dump complete
--


