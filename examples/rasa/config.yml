recipe: default.v1
assistant_id: daogou-example
language: zh

pipeline:
  - name: JiebaTokenizer
  - name: CountVectorsFeaturizer
  - name: CountVectorsFeaturizer
    analyzer: char_wb
    min_ngram: 1
    max_ngram: 2
  - name: DIETClassifier
    epochs: 100
    entity_recognition: false
    constrain_similarities: true
    random_seed: 1
  # The assistant keeps only what it is sure of. The rest becomes nlu_fallback and goes to the guide.
  - name: FallbackClassifier
    threshold: 0.9

policies:
  - name: RulePolicy
