protocol: oai
url: http://127.0.0.1:45231/oai
delay: 0
retries: 0
schedule: null
trust: 0.6
