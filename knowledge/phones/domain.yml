format: 1
name: phones
nouns: [手机]
