protocol: folder
url: drops/citation_index
settle: 0
schedule: null
trust: 0.7
