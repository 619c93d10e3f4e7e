/** A small file in each format, all of ann, bob and the isolated cy, with one contact of weight 2. */
export const SAMPLES = {
  'adjacency-matrix': ',ann,bob,cy\nann,0,2,0\nbob,2,0,0\ncy,0,0,0\n',
  graphml: `<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="w" for="edge" attr.name="weight"/>
<graph edgedefault="undirected"><node id="ann"/><node id="bob"/><node id="cy"/><edge source="ann" target="bob"><data key="w">2</data></edge></graph></graphml>`,
  gexf: `<gexf version="1.2"><graph><nodes><node id="0" label="ann"/><node id="1" label="bob"/><node id="2" label="cy"/></nodes>
<edges><edge source="0" target="1" weight="2"/></edges></graph></gexf>`,
  gml: 'graph [ node [ id 0 label "ann" ]\nnode [ id 1 label "bob" ] node [ id 2 label "cy" ]\nedge [ source 0 target 1 weight 2 ] ]',
  pajek: '*Vertices 3\n1 "ann"\n2 bob\n3 "cy"\n*Edges\n1 2 2\n',
  json: '{"nodes": [{"id": "ann"}, {"id": "bob"}, {"id": "cy"}], "links": [{"source": "ann", "target": "bob", "weight": 2}]}',
};

export const MATRIX_MARKET = '%%MatrixMarket matrix coordinate real symmetric\n% a note\n3 3 1\n2 1 2\n';
