"""SQL that takes N-Triples, with tabs between the terms, apart."""

import glob
from pathlib import Path

from railcause.graph.columnar.catalogue import BLANK, key_sql, kind_sql
from railcause.graph.columnar.values import ONE, quoted
from railcause.graph.terms import XSD

_LONGEST_LINE = 32_000_000


def lines_of(batch: Path) -> str:
    columns = "{'subject': 'VARCHAR', 'verb': 'VARCHAR', 'o': 'VARCHAR', 'stop': 'VARCHAR'}"
    return f"""SELECT subject, verb, o
               FROM read_csv({quoted(glob.escape(str(batch.absolute())))}, columns = {columns}, delim = chr(9),
                             quote = '', escape = '', header = false, auto_detect = false, hive_partitioning = false,
                             max_line_size = {_LONGEST_LINE}, buffer_size = {_LONGEST_LINE})"""


def terms_in(lines: str) -> str:
    """Each IRI and blank node once, as that is far less to hash."""
    return f"""
        SELECT term, is_node, CASE WHEN starts_with(term, '<') THEN term[2:-2] ELSE '{BLANK}' || term[3:] END AS iri,
               {key_sql("iri")} AS key, {kind_sql("iri")} AS kind
        FROM (SELECT term, bool_or(is_node) AS is_node
              FROM (SELECT subject AS term, true AS is_node FROM {lines}
                    UNION ALL SELECT o, true FROM {lines} WHERE NOT starts_with(o, '"')
                    UNION ALL SELECT DISTINCT verb, false FROM {lines})
              GROUP BY term)"""


def triples_in(lines: str) -> str:
    """Needs the table `terms`. The escapes of N-Triples that occur here are also JSON's."""
    number = """split_part(o, '"', 2)"""
    integer, decimal, boolean = (f"ends_with(o, '^^<{XSD}{kind}>')" for kind in ("integer", "decimal", "boolean"))
    mark = """split_part(o, '"', -1)"""
    return f"""
        SELECT own.kind, own.key AS s, predicate.key AS p, target.key AS "node", target.kind AS target_kind,
               CASE WHEN NOT ends_with(o, '"') THEN NULL
                    WHEN contains(o, '\\') THEN json_extract_string(o, '$') ELSE {number} END AS "string",
               CASE WHEN {integer} THEN {number}::BIGINT END AS "integer",
               CASE WHEN {decimal} THEN ({number}::DECIMAL(30, 6) * 1000000)::HUGEINT * {ONE // 10**6} END AS "decimal",
               CASE WHEN {boolean} THEN {number} = 'true' END AS "boolean",
               CASE WHEN NOT (target.key IS NOT NULL OR ends_with(o, '"') OR {integer} OR {decimal} OR {boolean})
                    THEN trim({mark}, '^<>') || ' ' || json_extract_string(o[:-length({mark}) - 1], '$') END AS "other"
        FROM {lines} JOIN terms AS own ON own.term = subject JOIN terms AS predicate ON predicate.term = verb
             LEFT JOIN terms AS target ON target.term = o"""
