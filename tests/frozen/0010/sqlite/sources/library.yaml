protocol: folder
url: drops/library
settle: 0
schedule: null
trust: 0.8
