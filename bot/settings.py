"""The host's settings, from the environment or a `.env` file in the working folder."""

from pathlib import Path
from typing import Annotated, Literal

from platformdirs import user_data_path
from pydantic import AfterValidator, BeforeValidator, Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict


class BadSettings(Exception):
    """Its text names the setting and what is wrong with it, but never the value."""


def _address(*schemes: str) -> AfterValidator:
    def check(url: str) -> str:
        if not url.startswith(tuple(f"{scheme}://" for scheme in schemes)):
            raise ValueError(f"must begin with {schemes[0]}:// or {schemes[1]}://")
        return url.rstrip("/")

    return AfterValidator(check)


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        extra="ignore", env_ignore_empty=True, str_strip_whitespace=True, frozen=True
    )

    discord_token: SecretStr | None = None
    telegram_token: SecretStr | None = None
    discord_api_url: Annotated[str, _address("http", "https")] | None = None
    discord_gateway_url: Annotated[str, _address("ws", "wss")] | None = None
    telegram_api_url: Annotated[str, _address("http", "https")] | None = None
    stammtisch_db: Path | None = None
    stammtisch_language: Annotated[Literal["de", "en"], BeforeValidator(str.lower)] | None = None
    stammtisch_pace: float = Field(default=1, ge=0, le=10)

    @property
    def language(self) -> str:
        return self.stammtisch_language or "en"

    @property
    def tokens(self) -> list[str]:
        return [token.get_secret_value() for token in (self.discord_token, self.telegram_token) if token]

    def database(self, default_name: str = "stammtisch.db") -> Path:
        if self.stammtisch_db:
            return self.stammtisch_db.expanduser()
        return user_data_path("stammtisch", appauthor=False) / default_name


def load_settings() -> Settings:
    try:
        return Settings(_env_file=".env")  # type: ignore[call-arg]
    except ValidationError as error:
        faults = (f"{str(fault['loc'][0]).upper()}: {fault['msg']}" for fault in error.errors())
        raise BadSettings("; ".join(faults) + ". Mend it in the environment or in .env.") from None
