protocol: folder
url: drops/chinese_index
settle: 0
encoding: gb18030
schedule: null
trust: 0.8
