mgu_library(service)
target_link_libraries(mgu_service PRIVATE mgu::teach mgu::infer mgu::lang mgu::unify nlohmann_json::nlohmann_json)

file(GLOB bundle CONFIGURE_DEPENDS course/bundle/*.*)
mgu_embed(mgu_service bundle_files.inc ${bundle})
