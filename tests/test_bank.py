import yaml

from grader.authoring.bank.catalog import read_bank
from tests.bank_page import PAGE, true_page
from tests.sheets import loaded
from tests.support import BANK, ROOT


def test_the_catalog_has_exactly_the_problems_that_load():
    problems = [
        (path.parent.name, each.id, each.type) for path in BANK for each in loaded(path).problems
    ]
    assert len(problems) >= 200
    assert sorted((each.topic.name, each.id, each.type) for each in read_bank()) == sorted(problems)


def test_the_sampler_has_every_kind_of_problem_in_the_bank(sampler):
    def kinds(*paths):
        return {(each.type, type(each)) for path in paths for each in loaded(path).problems}

    assert kinds(sampler) == kinds(*BANK)


def test_the_index_gives_each_problem_a_difficulty_and_a_summary_and_has_nothing_else():
    index = yaml.load((ROOT / "assignments" / "index.yaml").read_bytes(), yaml.BaseLoader)
    names = [f"{folder}/{name}" for folder, facts in index.items() for name in facts["problems"]]
    assert names == [each.full_name for each in read_bank()]
    assert {each.difficulty for each in read_bank()} == {"easy", "medium", "hard"}
    assert all(each.summary for each in read_bank())


def test_no_id_is_also_a_folder():
    assert not {each.id for each in read_bank()} & {path.parent.name for path in BANK}


def test_the_page_lists_exactly_the_banks_problems():
    assert PAGE.read_text("utf-8") == true_page(), "run: python -m tests.bank_page"
