"""What linking accounts and forgetting a person change at an open table."""

from dataclasses import replace

from bot.store.forgetting import nameless
from bot.tables.table import Table


def persons_at(table: Table) -> set[int]:
    """Everyone who sits here or has given up a chair."""
    seated = {chair.human.person for chair in table.chairs if chair.human}
    return seated.union(*(chair.earlier for chair in table.chairs))


def merged(table: Table, old: int, new: int) -> Table:
    """The person known as `old` is `new` from now on."""

    def renamed(person: int) -> int:
        return new if person == old else person

    for index, chair in enumerate(table.chairs):
        human = chair.human and replace(chair.human, person=renamed(chair.human.person))
        table = table.with_chair(index, human=human, earlier=tuple(map(renamed, chair.earlier)))
    return replace(
        table, insiders=tuple(replace(each, person=renamed(each.person)) for each in table.insiders)
    )


def without(table: Table, person: int) -> Table:
    """A chair that the person has left becomes a nameless computer's."""
    for index, chair in enumerate(table.chairs):
        if chair.human and chair.human.person == person:
            table = table.with_chair(index, name=nameless(index), human=None)
    return replace(table, insiders=tuple(each for each in table.insiders if each.person != person))
