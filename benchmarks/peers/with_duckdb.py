"""Writes networks as users bring them, and loads one as a mark for Cordon's loading to aim at."""

import sys
import time

import duckdb

IDS = {"numbers": "id", "text": "'P' || substr(md5(id::varchar), 1, 12)"}


def export(generated: str, folder: str) -> None:
    """A generated network as single shuffled files, with each kind of id, in CSV and Parquet."""
    for kind, name in IDS.items():
        duckdb.sql(
            f"""create or replace table people as
            select id as number, {name} as id, "zone" from '{generated}/people/*.parquet'"""
        )
        tables = {
            "people": 'select id, "zone" from people order by hash(number)',
            "edges": f"""select a.id as src, b.id as dst from '{generated}/edges/*.parquet' e
                join people a on a.number = e.src join people b on b.number = e.dst
                order by hash(e.src, e.dst)""",
        }
        for table, rows in tables.items():
            for suffix in ("csv", "parquet"):
                duckdb.sql(f"copy ({rows}) to '{folder}/{kind}-{table}.{suffix}'")


def draw(people: str, folder: str) -> None:
    """Zones of 1,000 with text ids, and ten contacts a person in random order, a fifth crossing.

    A hundredth more rows are drawn, as nearly that many repeat a pair.
    """
    n = int(people)
    duckdb.sql(f"create macro name(p) as 'P' || (p::bigint * 2654435761 % {n})")
    duckdb.sql(
        f"""copy (select name(p) as id, 'Z' || p // 1000 as "zone"
        from (select range * 1000000007 % {n} as p from range({n})))
        to '{folder}/people.parquet'"""
    )
    duckdb.sql("set preserve_insertion_order = false")
    duckdb.sql(
        f"""copy (select name(a) as src,
            name(case when range % 5 = 0 then b % {n} else a - a % 1000 + b % 1000 end) as dst
        from (select range, (hash(2 * range) % {n})::bigint as a,
            (hash(2 * range + 1) >> 1)::bigint as b from range({n * 101 // 10})))
        to '{folder}/edges.parquet'"""
    )


def load(edges: str, people: str) -> None:
    """Numbers the people, drops repeated pairs and sorts them. Prints the seconds."""
    start = time.perf_counter()
    duckdb.sql(
        f"""create table people as
        select id, (row_number() over (order by "zone", id))::int as number from '{people}';
        create table contacts as
        select distinct least(a.number, b.number), greatest(a.number, b.number) from '{edges}' e
        join people a on a.id = e.src join people b on b.id = e.dst order by all"""
    )
    print(time.perf_counter() - start)


if __name__ == "__main__":
    duckdb.sql("set enable_progress_bar = false")
    if sys.argv[1] == "export":
        export(*sys.argv[2:])
    elif sys.argv[1] == "draw":
        draw(*sys.argv[2:])
    else:
        load(*sys.argv[2:])
