mgu_library(infer SECOND_UNIT errors)
target_link_libraries(mgu_infer PRIVATE mgu::lang mgu::unify)

file(GLOB prelude CONFIGURE_DEPENDS prelude/*)
mgu_embed(mgu_infer prelude_files.inc ${prelude})
