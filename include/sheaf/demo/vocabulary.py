"""The words that made-up publications are built from. Each term is given in English and in Chinese."""

from typing import NamedTuple


class Term(NamedTuple):
    en: str
    zh: str

    def said_in(self, language: str) -> str:
        return self.zh if language == "zh" else self.en


class Field(NamedTuple):
    name: Term
    class_number: str
    subjects: list[Term]
    aspects: list[Term]
    settings: list[Term]


def _terms(text: str) -> list[Term]:
    return [Term(*pair.strip().split("=")) for pair in text.split(",")]


FIELDS = [
    Field(
        Term("Soil Science", "土壤科学"),
        "S15",
        _terms("biochar=生物炭, straw mulching=秸秆覆盖, drip irrigation=滴灌, green manure=绿肥, crop rotation=轮作")
        + _terms("deep tillage=深耕, nitrogen fertiliser=氮肥, earthworm activity=蚯蚓活动"),
        _terms("organic carbon=有机碳, water retention=持水能力, microbial diversity=微生物多样性, salinity=盐分")
        + _terms("root growth=根系生长, phosphorus uptake=磷吸收, aggregate stability=团聚体稳定性"),
        _terms("paddy fields=稻田, tea plantations=茶园, arid farmland=旱地, apple orchards=苹果园")
        + _terms("coastal wetlands=滨海湿地, alpine meadows=高寒草甸"),
    ),
    Field(
        Term("Rehabilitation Medicine", "康复医学"),
        "R49",
        _terms("acupuncture=针刺, resistance training=抗阻训练, music therapy=音乐疗法, tai chi=太极拳")
        + _terms("home nursing=居家护理, mirror therapy=镜像疗法, aquatic exercise=水中运动, remote coaching=远程指导"),
        _terms("sleep quality=睡眠质量, balance=平衡功能, chronic pain=慢性疼痛, walking speed=步行速度")
        + _terms("anxiety=焦虑情绪, grip strength=握力, quality of life=生活质量"),
        _terms("older adults=老年人, stroke survivors=脑卒中患者, night-shift workers=夜班工人, athletes=运动员")
        + _terms("dialysis patients=透析患者, adolescents=青少年"),
    ),
    Field(
        Term("Materials Engineering", "材料工程"),
        "TB3",
        _terms("laser cladding=激光熔覆, annealing=退火处理, graphene doping=石墨烯掺杂, shot peening=喷丸强化")
        + _terms("cold rolling=冷轧, plasma spraying=等离子喷涂, ion implantation=离子注入, hot pressing=热压烧结"),
        _terms("fatigue life=疲劳寿命, corrosion resistance=耐蚀性, thermal conductivity=导热性能, hardness=硬度")
        + _terms("residual stress=残余应力, grain size=晶粒尺寸, wear behaviour=磨损行为"),
        _terms("titanium alloys=钛合金, stainless steel=不锈钢, ceramic coatings=陶瓷涂层, copper foils=铜箔")
        + _terms("welded joints=焊接接头, magnesium sheets=镁合金板材"),
    ),
    Field(
        Term("Information Studies", "情报研究"),
        "G25",
        _terms("linked data=关联数据, query expansion=查询扩展, crowdsourcing=众包, open access=开放获取")
        + _terms(
            "automatic indexing=自动标引, faceted browsing=分面浏览, digitisation=数字化, name authority=名称规范"
        ),
        _terms("retrieval accuracy=检索准确率, user satisfaction=用户满意度, metadata quality=元数据质量")
        + _terms("citation counts=被引频次, reading habits=阅读习惯, cataloguing cost=编目成本, data reuse=数据复用"),
        _terms(
            "university libraries=高校图书馆, local archives=地方档案馆, museums=博物馆, patent databases=专利数据库"
        )
        + _terms("rare book collections=古籍特藏, preprint servers=预印本平台"),
    ),
]

# {s} is a subject, {a} an aspect and {p} a setting.
PAPER_TITLES = [
    Term("Effects of {s} on {a} in {p}", "{s}对{p}{a}的影响"),
    Term("How {s} changes {a} in {p}: a three-year study", "{s}改善{p}{a}的三年观察"),
    Term("Modelling {a} in {p} under {s}", "{s}条件下{p}{a}的建模与分析"),
    Term("{s} and {a} in {p}: a systematic review", "{p}{s}与{a}关系的系统评价"),
    Term("A comparison of methods for measuring {a} after {s} in {p}", "{p}{s}后{a}测定方法的比较"),
]
BOOK_TITLES = [
    Term("{s} in {p}: principles and practice", "{p}{s}：原理与实践"),
    Term("A handbook of {a} and {s}", "{s}与{a}手册"),
]
PATENT_TITLES = [
    Term("Apparatus and method for monitoring {a} during {s}", "一种{s}过程中{a}的监测装置及方法"),
    Term("System for {s} in {p}", "一种用于{p}的{s}系统"),
]
ABSTRACT = Term(
    "We studied {s} in {p} over {n} months. Compared with the control, {a} changed by {m}%, and the change lasted "
    "to the end of the study. The results support further work on {s}.",
    "目的：探讨{s}对{p}{a}的作用。方法：连续观察{n}个月，并设对照组。结果：与对照组相比，{a}变化了{m}%。结论：{s}值得进一步研究。",
)
JOURNALS = [Term("Journal of {}", "{}学报"), Term("Advances in {}", "{}进展"), Term("{} Letters", "{}通报")]
TOWNS = _terms("Aldermere=青澜, Brackenford=云岫, Corriewick=临溪, Dunhallow=松陵, Eastmarch=望川, Fenwold=栖霞湾")

FAMILY_ZH = _terms("Wang=王, Li=李, Zhang=张, Liu=刘, Chen=陈, Yang=杨, Zhao=赵, Huang=黄, Zhou=周, Wu=吴, Xu=徐")
FAMILY_ZH += _terms("Sun=孙, Ma=马, Zhu=朱, Hu=胡, Guo=郭, Lin=林, Gao=高, Luo=罗, Ouyang=欧阳")
GIVEN_ZH = _terms("wei=伟, fang=芳, min=敏, jing=静, lei=磊, yan=燕, jun=军, tao=涛, hong=红, ming=明, xiao=晓, yu=宇")
GIVEN_ZH += _terms("jian=建, hua=华, wen=文, hai=海, ling=玲, zhi=志, xin=欣, ping=平")
FAMILY_EN = ["Smith", "García", "Müller", "Okafor", "Rossi", "Novak", "Silva", "Dubois", "Andersson", "Kowalski"]
FAMILY_EN += ["Patel", "Nguyen", "O'Brien", "van der Meer", "Tanaka", "Haddad", "Petrov", "Jensen", "Moreau", "Costa"]
FAMILY_EN += ["Fischer", "Murphy", "Sánchez", "Bergström", "Mensah", "Kaplan", "Lindqvist", "Romano", "Walsh", "Yilmaz"]
GIVEN_EN = ["Anna", "David", "Maria", "Peter", "Sofia", "James", "Elena", "Omar", "Claire", "Lucas", "Ingrid", "Zoë"]
