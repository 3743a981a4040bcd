.PHONY: all clean

all: ## Build everything
	@echo made all

# Remove what was built
clean:
	@echo cleaned
