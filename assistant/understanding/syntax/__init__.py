"""Words to tokens, and tokens to the typed statements of grammar/question.lark."""
