protocol: oai
url: http://127.0.0.1:38043/oai
delay: 0
retries: 0
schedule: null
trust: 0.9
