module Make : Dictionary.DictionaryMaker
