"""The SPARQL 1.1 service description, which a GET without a query gets."""

from pyoxigraph import NamedNode, Store

from railcause.frontends.sparql_server.protocol import USAGE
from railcause.graph.terms import RDFS, literal
from railcause.sparql.evaluation import from_oxigraph
from railcause.sparql.results import Result

_DESCRIPTION = """PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
PREFIX format: <http://www.w3.org/ns/formats/>
CONSTRUCT {{
  {url} a sd:Service ; sd:endpoint {url} ; sd:supportedLanguage sd:SPARQL11Query ; <{rdfs}comment> {usage} ;
    sd:resultFormat format:SPARQL_Results_JSON, format:SPARQL_Results_XML, format:SPARQL_Results_CSV,
      format:SPARQL_Results_TSV, format:Turtle, format:N-Triples, format:RDF_XML, format:JSON-LD ;
    sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph [ a sd:Graph ] ] .
}} WHERE {{}}"""


def service_description(url: str) -> Result:
    """Raises ValueError if the URL, which comes from the Host header, is no IRI."""
    query = _DESCRIPTION.format(url=NamedNode(url), rdfs=RDFS, usage=literal(USAGE))
    return from_oxigraph(Store(), query, None).result()
